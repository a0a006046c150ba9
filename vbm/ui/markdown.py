"""Streamlit reads messages and labels as Markdown; users' text must come through as typed."""

import re

PUNCTUATION = re.compile(r"[!-/:-@\[-`{-~]")
# Links, emoji, icons and arrows are found after escapes are undone, but never inside code.
REWRITTEN = re.compile(r":[\w+/-]+:|://|www\.|\w@\w|->|<-|--|[<>~]=", re.IGNORECASE)


def literal(text: str) -> str:
    return " ".join(_word(word) for word in text.split())


def _word(word: str) -> str:
    if REWRITTEN.search(word):
        fence = "`" * (word.count("`") + 1)
        return f"{fence} {word} {fence}"
    return PUNCTUATION.sub(r"\\\g<0>", word)
