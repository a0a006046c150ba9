"""One colour a role, on every page and chart: Okabe and Ito's colour-blind-safe set."""

from typing import Any

PALETTE = {
    "interior": "#0072b2",
    "boundary": "#e69f00",
    "outside": "#858c96",
    "candidate": "#56b4e9",
    "rcl": "#f0e442",
    "rcl_edge": "#968c00",
    "entering": "#009e73",
    "leaving": "#cc79a7",
    "miscounted": "#d55e00",
    "tabu": "#858c96",
    "supposed": "#d55e00",
}


def translucent(colour: str, opacity: float) -> str:
    return f"rgba{(*bytes.fromhex(colour[1:]), opacity)}"


CONSTRUCTED = PALETTE["outside"]
SEARCHED = PALETTE["interior"]
BEST = PALETTE["boundary"]
FAINT = translucent(CONSTRUCTED, 0.14)  # shows on light and dark alike
DASHED = {"color": CONSTRUCTED, "dash": "dash"}
LIGHT_RIM = {"color": PALETTE["candidate"], "width": 0.6}  # keeps blue visible on dark

MARKERS: dict[str, dict[str, Any]] = {
    "constructed": {"color": CONSTRUCTED, "symbol": "circle-open"},
    "searched": {"color": SEARCHED, "symbol": "circle", "line": LIGHT_RIM},
    "best": {"color": BEST, "symbol": "diamond"},
}
