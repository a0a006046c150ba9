"""The words that stand around a graph, in the languages that we expect. Add a new one here."""

import re
import unicodedata
from itertools import pairwise


def _any(pattern: str) -> re.Pattern[str]:
    return re.compile(f"(?:{pattern})")


# These are matched against a `plain_word`.
VERTEX = "node|vertex|nodo|vertice|knoten|sommet|noeud"
EDGE = "edge|arista|aresta|arc|arco|kante|arete|link|enlace"
VERTICES = _any("vertices|vertexes|nodes|nodos|vertici|knoten|sommets")
EDGES = _any("edges|aristas|arestas|arcs|arcos|archi|kanten|aretes|links|enlaces|connections")
NEIGHBOURS = _any(
    "(?:list(?:of|ade))?(?:neighbou?rs|vecinos|vizinhos|voisins|nachbarn|vicini|adj|adjacent"
    "|adjacency|adyacentes|adyacencias?|adjacentes|friends|amigos|connected|connections)(?:list|vertices|nodes|to)?"
)
TITLE = _any("graph|grafo|graphe|exercise|ejercicio|example|ejemplo|input|entrada|adjacency")
DEGREE = _any("degree|deg|grado")
TOTAL = _any("(?:grand)?total|sum|suma")
FILLER = _any("are|is|son|es|sao|sont|sind|sono|set|list|of|the|following|las|los|siguientes")
WEIGHT = _any(
    "weights?|peso|wt|cost|coste|costo|custo|poids|gewicht|kosten|tiempo|time|dist|distance|distancia|length"
    "|longitud|capacity|capacidad|value|valor|km|score|strength|frequency|frecuencia"
)
INDEX = _any(
    f"|index|indice|idx|id|no|n|nr|num|numero|unnamed\\d+|row|fila|(?:{EDGE})(?:id|no|number)?"
)
NOUN = f"(?:{VERTEX}|extremo|endpoint|id|name|nombre)"
SOURCE = _any(
    f"{NOUN}?(?:source|src|from|start|origin|origen|desde|de|fuente|origem|origine|von|quelle"
    f"|partenza|depart|inicio|inicial){NOUN}*"
)
TARGET = _any(
    f"{NOUN}?(?:target|tgt|dst|dest|to|end|destination|destino|hasta|hacia|para|nach|ziel|cible"
    f"|vers|destinazione|arrivo|arrivee|fin|fim|final|finish){NOUN}*"
)
TIMES = _any("finish|inicio|inicial|fin|fim|final|depart|arrivee|partenza|arrivo")

# These are matched as typed.
NUMBER = re.compile(r"[-+−]?(\d[\d.,]*|[.,]\d+)(e[-+]?\d+)?", re.IGNORECASE)
NO_NEIGHBOUR = _any(r"(?i:null|nullptr|none|nil|nulo|ninguno|end|empty|nan)|[-/∅Ø⊥\\X]|-1")
NUMBERED_NAME = re.compile(r"(\D{0,20})(\d{1,9})\W?")
SHORT_NAME = re.compile(r"[^\W\d]?_?[\d₀-₉]*'?")

MOST_TITLES = 3  # Lines above a graph.
MOST_SLIPS = 2  # What a text does more often, it does on purpose.
WIDEST_EDGE = 4  # Two ends, a weight and a time.


def plain_word(text: str) -> str:
    """Only the letters and digits, without case or accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFD", text[:100].casefold())))


def is_number(text: str) -> bool:
    return NUMBER.fullmatch(text) is not None


def is_short(name: str) -> bool:
    """Like `a`, `12` or `v3`, which no title or heading is likely to be."""
    return SHORT_NAME.fullmatch(name) is not None


def counts_up(labels: list[str]) -> bool:
    """Like 0, 1, 2 or e1, e2, e3."""
    parts = [found for label in labels if (found := NUMBERED_NAME.fullmatch(label))]
    steps = all(a[1] == b[1] and int(b[2]) - int(a[2]) == 1 for a, b in pairwise(parts))
    return len(parts) == len(labels) > 0 and int(parts[0][2]) <= 1 and steps


def is_weight(heading: str) -> bool:
    return WEIGHT.fullmatch(plain_word(heading)) is not None


def is_title(text: str) -> bool:
    """Like `Edges:` or `Exercise 3`."""
    words = map(plain_word, text[:200].split())
    return any(kind.fullmatch(word) for word in words for kind in (TITLE, EDGES, VERTICES))
