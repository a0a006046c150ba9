"""Recognises a lack of memory, which Python reports in several ways."""

SYMPTOMS = {
    RuntimeError: ("can't start new thread", "can't allocate lock"),
    ImportError: ("failed to map segment", "Cannot allocate memory", "paging file is too small"),
}


def is_lack_of_memory(error: BaseException | None) -> bool:
    """Whether it is one, or a library raised it because of one."""
    while error is not None:
        symptoms = SYMPTOMS.get(type(error), ())
        if isinstance(error, MemoryError) or any(words in str(error) for words in symptoms):
            return True
        error = error.__context__
    return False
