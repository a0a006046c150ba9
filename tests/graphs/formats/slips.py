"""Slips of the hand. Each gives every text that one such slip can make of a clean one."""

import re

SIGN = r"[^\w\s]|\n|(?<=\w)[ \t](?=\w)"


def replaced(pattern, replacement):
    def slip(text, names):
        known = "|".join(re.escape(str(name)) for name in names)
        for found in re.finditer(pattern.replace("NAME", rf"(?<![\w.])(?:{known})(?![\w.])"), text):
            yield text[: found.start()] + replacement(found[0]) + text[found.end() :]

    return slip


SLIPS = {
    "a sign is missing": replaced(SIGN, lambda sign: ""),
    "a space for a sign": replaced(SIGN, lambda sign: " "),
    "a comma for a sign": replaced(r"[^\w\s]", lambda sign: ","),
    "a sign is doubled": replaced(SIGN, lambda sign: sign * 2),
    "a line is broken": replaced(r" |(?<=[,;\t])", lambda space: "\n"),
    "a name is missing": replaced("NAME", lambda name: ""),
    "a name in another case": replaced("NAME", lambda name: name[0].swapcase() + name[1:]),
}


def with_one_slip(text, names, rng):
    """Each kind of slip that changes the text, in a random place."""
    for slip in SLIPS.values():
        if texts := [slipped for slipped in slip(text, names) if slipped != text]:
            yield rng.choice(texts)
