"""One colour a role, on every page and chart: Okabe and Ito's colour-blind-safe set."""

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
}
