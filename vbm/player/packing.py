"""What the browser is sent travels as JSON, deflated, in base64. packing.js opens it."""

import json
import zlib
from base64 import b64encode
from collections.abc import Callable
from typing import Any

import orjson

QUICK, SMALL = 3, 6  # zlib's levels; the first takes less than half of the time


def packed(content: object, plain: Callable[[Any], object] = vars, level: int = QUICK) -> str:
    """`plain` gives the JSON for an object that has none of its own."""
    options = orjson.OPT_NON_STR_KEYS | orjson.OPT_PASSTHROUGH_DATACLASS
    try:
        text = orjson.dumps(content, plain, options)
    except orjson.JSONEncodeError:  # a name with half of a surrogate pair, or a vast number
        text = json.dumps(content, default=plain).encode()
    return b64encode(zlib.compress(text, level)).decode()
