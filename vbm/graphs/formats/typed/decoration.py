"""Takes off what a document puts around a graph: LaTeX, code, the rules of tables, and bullets.

Every line keeps its number. The readers that go by shape all see the result.
"""

import re
from dataclasses import replace
from itertools import pairwise

from vbm.graphs.formats.source import Source
from vbm.graphs.formats.typed.lexer import LINK
from vbm.graphs.formats.typed.table.header import opens_with_header
from vbm.graphs.formats.typed.vocabulary import EDGE, MOST_TITLES
from vbm.text import Message

LATEX = re.compile(r"\\\{|\\begin\{|^\$.*[=(,-].*\$\.?$|\\(?:to|rightarrow|left)\b", re.MULTILINE)
MATRIX = r"\{(?:[pbvB]?matrix|array)\}"
LATEX_TO_PLAIN = {
    rf"\\begin{MATRIX}(?:\{{[clr| ]{{1,500}}\}})?": "[",
    rf"\\end{MATRIX}": "]",
    r"\\\\(?= *+(?:\\hline)? *+$)": "",
    r"\\\\": ";",
    r"\\(?:begin|end)\{\w{1,20}\*?\}(?:\{[clr| ]{1,500}\})?|\\hline|\$|\\[\[\]()]": "",
    r"\\(?:left|right|item|[bB]igg?[lr]?)\b|\\[,;!: ]|\\q?quad": " ",
    r"\\(?:text|math)[a-z]{0,9}\{([^{}]{0,99})\}": r"\1",
    r"_\{(\w{1,20})\}": r"_\1",
    r"\\([{}])": r"\1",
    r"\\(?:to|rightarrow|leftrightarrow|sim)\b": "->",
    r"\\langle": "(",
    r"\\rangle": ")",
    r"\\(?:emptyset|varnothing)": "{}",
    r"\\infty": "∞",
    r"\\[lc]?dots": "...",
    r"&(?= ?=)|(?<==) ?&|^&": "",
    r"&": ",",
}
# Lines that a console prints around a table.
PRINTED_AROUND = (
    r"^(?:\[\d++ rows x \d++ columns\]|\(\d++ rows?\)|\d++ rows in set.*)$",
    r"^\w++(?:>|=#) (?i:select) .*",
    r"^(?:Name: \w++, )?dtype: \w++$|^shape: \(\d++, \d++\)$",  # pandas and polars
    r"^│(?: (?:---|str|[iuf]\d\d) ++[┆│])++$",
    r"^(?:<(?:chr|int|dbl|fct)> *+)++$|^IGRAPH .*|^\+ attr: .*|^\d++ x \d++ sparse Matrix .*",  # R
    r"^Output: (?:true|false|[-\d\[\], ]++)$",  # An exercise's answer.
)
EMPHASIS = {
    r"\*\*([^*\n]{1,200})\*\*": r"\1",
    r"(?<![\w*])\*(\w[\w ]{0,200}+)(?<! )\*(?![\w*])": r"\1",
    r"(?<!`)`([^`\n]{1,200})`(?!`)": r"\1",
}
KEYWORD_ENDS = (
    r"(?i:u|src|source|from)(?:=|: )(\w++),? ?(?i:v|dst|dest|destination|target|to)(?:=|: )(\w++)"
    r"(?:,? \w++(?:=|: )[\d.]++|,\w++=[\d.]++)?"
)
# Other ways to write what the readers know.
SYNONYMS = {
    r"""float\(['"]inf['"]\)|\b(?:np|math)\.inf\b""": "inf",
    r"\bnp\.(?:int|float|str_)\d{0,2}\(([^()\n]{1,99})\)": r"\1",
    r"\b(?:std::)?(?:vector|map|unordered_map|list|List|Map)<[\w<>:, ]{1,99}> ?": "",
    r"<(\w{1,99}, ?\w{1,99})>": r"(\1)",
    r"\[,(\d{1,9})\]|^\[(\d{1,9}),\]": r" \1\2",  # The headings of a matrix in R.
    r"^(?:import |from [\w.]++ import |print\(|nx\.draw|plt\.).*|^(?:>>>|Out\[\d++\]:) ?": "",
    r"(?<=\w):? ?\n *+head ?(->.*)": r": \1\n",
    r"(?<=\w) (?:(?:is |are )?(?:connected|adjacent|linked|joined) (?:to|with)|connects (?:to|with)"
    r"|(?:est[aá] conectad[oa]|se conecta|es adyacente) (?:con|a)):?(?= )": " ->",
    r"^(\w++) to (\w++):": r"\1 - \2:",
    r"(?:\b(?i:from|de) )?\b([A-Z]|\d++) (?:to|with|con) ([A-Z]|\d++)\b(?! ?[=(])": r"\1 - \2",
    r" (?:makes an edge|has an edge|is friends|shares a border) (?:with|to)(?= )": " ->",
    r"\b(?:[Vv]ertex|[Nn]ode) set\b": "vertices",
    r"\b[Ee]dge set\b": "edges",
    r"^((?:\S++ ){3,60}\w++)[!?]$": r"\1.",
    r"(?<=\w) == (?=\d++$)": ": ",
    r"^(\w++(?: \w++)*+) ?> ?(\w[\w ]*+)$": r"\1 -> \2",
    r"(?<=\(\w) : (?=\w++\))|(?<=\(\w\w) : (?=\w++\))": ", ",  # JGraphT
    rf"(?:\bEdge)?[({{]{KEYWORD_ENDS}[)}}]": r"(\1, \2)",
    rf"^{KEYWORD_ENDS}$": r"(\1, \2)",
    r"^\w++(?:\[|\.get\()(\w++)[\])]\.(?:push_back|add|append)\((\w++)\);?$": r"(\1, \2)",
    r"^(?:\$|\[\[)(\w++)\]{0,2}$\n^\[1\] (.*)": r"\1: \2\n",  # A list in R.
    r"\b[wcd]\((\w++, ?\w++)\) ?=": r"(\1):",
    r"^(\d[\d ]*+)(?:#|//).*": r"\1",
    r"\|([VE])(?:\(G\))?\|(?= ?=)": r"\1",
    r"(?i:^(?:n|nodes|vertices) (\d++)$\n^(?:m|edges) (\d++)$)": r"\1\n\2",
    r"^\w++\[(\w++)\]\[(\w++)\] ?= ?(?:1|[Tt]rue);?$": r"(\1, \2)",
    r"^1[.)] (?=.* 2[.)] )|([-–] ?\w++),? \d++[.)] (?=\w++ ?[-–] ?\w)": r"\1, ",
    r"^(?i:row|fila) (\d++):": r"\1:",
    r"^(?:graph|grafo|adj) = (?:\{\}|defaultdict\(\w++\))$": "",
    r"^\w++\.put\(([^,\n]++), (?:Arrays\.asList|List\.of)\((.*)\)\);?$": r"\1: [\2]",
    r"\b(?:[Ee]dge between|[Aa]rista entre) (\w++) (?:and|y) (\w++)": r"\1 - \2",
    r"^Map\(\d++\) ": "",  # JavaScript
    r"^(?:\[ ?\d++\] ++(?=\w++ ?-[->]\w++ ++\w++ ?-[->]))": "",  # R
    r"^(\w++) <- (?=[\w.]++\()": r"\1 = ",
    r"[⎡⎢⎣⎤⎥⎦⎛⎜⎝⎞⎟⎠]": " ",
}
LINE_START, LINE_END = re.compile(r"(?<!\[)\^"), re.compile(r"(?<!\\)\$")
RULE = re.compile(r"^(?=.*?(?:[-─═=]{3}|-:? ?\|))[-─═=:+|┌┬┐├┼┤└┴┘╞╪╡ \t]{3,}+$", re.MULTILINE)
BARS = re.compile(r"^[ \t]*+[|│]|[|│] *+$", re.MULTILINE)
BULLET = (
    r"[-*] \[[ x]\] |[-*+>•◦▪‣·–—●○][ \t]++|[•◦▪‣●○]|[-*](?=[^\W\d])|\(?[ivx]{1,6}[.)] (?=.*[-,>])"
)
NUMBERING = (
    r"(\d{1,9})(?:\.-|[.)]|-(?= \w++ \w))[ \t]++|(\d{1,9})\)",
    r"[(\[][ \t]*+(\d{1,9})[)\]]:?[ \t]++(?=\S.*?(?:\w-\w|--| - |[,>→])|\w+ \w+$)(?![-=→])",
    r"\(?([a-z])[.)][ \t]++",
    rf"(?i:e_?|(?:{EDGE}) ?#?)(\d{{1,9}}) ?[:=][ \t]*+",
    r"(\d{1,9}):[ \t]*+(?=\w++ ?(?:--|<->|[-–—]) ?\w++$|\([^\W\d]\w*+, ?[^\W\d]\w*+\)$)",
)
SIZE_IN_WORDS = (
    r"(?i:^(?:[nm]|vertices|nodes|edges) ?[:=] ?(\d++)$|^(\d++) (?:vertices|nodes|edges)$)"
)
CONNECTED = re.compile(r"[\w .'-]+? ([/&]|to|knows) [\w .'-]+")
SPACED_DASH = re.compile(r"\w [-–—] \w")
HALF_SPACED_DASH = re.compile(
    r"^((?:[\w.']++ )*?[\w.']++)(?: [-–—](?=[^\W\d])|[-–—] )(\w[\w .']*+)$", re.MULTILINE
)
TWO_NAMES = re.compile(rf"[^\s,;](?:\s*+(?:[,;:–—-]|{LINK})\s*+|\s++)[^\s,;]")


def undecorated(source: Source) -> Source:
    source = _where_found(source, dict.fromkeys(PRINTED_AROUND, ""))
    if opens_with_header(_with_links(source)):
        return source
    if source.options.columns:
        source = _where_found(source, {SIZE_IN_WORDS: r"\1\2"})
    source = _where_found(_where_found(without_latex(source), EMPHASIS), SYNONYMS)
    return _with_even_dashes(_with_links(_without_markers(_without_rules(source))))


def without_latex(source: Source) -> Source:
    return _replaced(source, LATEX_TO_PLAIN) if LATEX.search(source.opening) else source


def _with_links(source: Source) -> Source:
    """`Lima to La Paz` on every line is no table of three words, so it gets a link."""
    lines = source.opening_lines
    rows = lines[len(lines) > 2 :]  # The first may be a title.
    found = [CONNECTED.fullmatch(text) for text in rows]
    connectors = {row and row[1] for row in found}
    if len(connectors) != 1 or None in connectors or all(len(text.split()) < 4 for text in lines):
        return source
    return _replaced(source, {f" {connectors.pop()} ": " -- "}) if lines[1:] else source


def _with_even_dashes(source: Source) -> Source:
    """Where most lines have a dash between spaces, gives one that has lost a space its other."""
    lines = source.opening_lines
    if 2 * sum(bool(SPACED_DASH.search(text)) for text in lines) <= len(lines):
        return source
    return replace(source, text=HALF_SPACED_DASH.sub(r"\1 - \2", source.text))


def _where_found(source: Source, replacements: dict[str, str]) -> Source:
    """A replacement applies if the text's opening has it, so a large plain file pays nothing."""
    used = {
        old: new for old, new in replacements.items() if re.search(f"(?m){old}", source.opening)
    }
    return _replaced(source, used) if used else source


def _replaced(source: Source, replacements: dict[str, str]) -> Source:
    text = source.text
    for old, new in replacements.items():
        # The patterns are written for the lines of the opening, which have no outer spaces.
        padded = LINE_END.sub(r"[ \\t]*+$", LINE_START.sub(r"^[ \\t]*+", old))
        text = re.sub(padded, new, text, flags=re.MULTILINE)
    return replace(source, text=text)


def _without_rules(source: Source) -> Source:
    """A Markdown or boxed table, whose header stands above a rule, or a matrix between bars."""
    lines = source.opening_lines
    rules = [at for at, text in enumerate(lines[:6]) if RULE.match(text) and " - " not in text]
    if not rules and not (lines and all(text.startswith(("|", "│")) for text in lines)):
        return source
    text = RULE.sub(lambda rule: rule[0] if " - " in rule[0] else "", source.text)
    headers = [source.head[at - 1][0] for at in rules if at and re.search("[|│]", lines[at - 1])]
    if rules and not headers:
        return replace(source, text=text)
    text = BARS.sub("", text).replace("│", "|").replace("┆", "|")
    if re.fullmatch(r"\|?(?:\s*\w+\s*\|)?(?:\s*\b[01]\b){3,}\s*\|?", lines[-1]):
        return replace(source, text=text.replace("|", " "))  # Bars beside a matrix.
    return replace(source, text=text, header_line=min(headers, default=0))


def _without_markers(source: Source) -> Source:
    lines = source.opening_lines
    for marker in (BULLET, *NUMBERING):
        marks = [found for text in lines if (found := re.match(marker, text))]
        titles = [text for text in lines if not re.match(marker, text)]
        rests = [mark.string[mark.end() :] for mark in marks]
        first = lines.index(marks[0].string) if marks else 0
        in_one_block = [mark.string for mark in marks] == lines[first : first + len(marks)]
        closing = lines[first + len(marks) :]
        if not marks or len(titles) > MOST_TITLES or not in_one_block:
            continue
        if not all(re.search(r"\.$|: ", text) for text in closing):
            continue
        if sum(bool(TWO_NAMES.search(rest)) for rest in rests) * 2 < len(rests):
            continue
        if _is_matrix(lines) if marker == BULLET else not _counts_up(marks, rests):
            continue
        if marker != BULLET and _are_lists(rests):
            return _replaced(source, {rf"^(?=[(\[]?(\w++))(?:{marker})": r"\1: "})
        note = Message("formats.note.markers", line=source.head[first][0])
        unmarked = _replaced(source, {rf"^(?:{marker})": ""})
        return replace(unmarked, notes=(*source.notes, note), separator=None)
    return source


def _is_matrix(lines: list[str]) -> bool:
    """With a dash for no edge."""
    return not re.search(r"[^-–—\d\s]", "".join(lines)) and len(lines[-1].split()) == len(lines) > 4


def _are_lists(rests: list[str]) -> bool:
    """After `1.`, rows of numbers that differ in length are the neighbours of 1."""
    numeric = all(re.fullmatch(r"[\d, ]+", rest) for rest in rests)
    return numeric and len({len(re.findall(r"\d+", rest)) for rest in rests}) > 1


def _counts_up(marks: list[re.Match[str]], rests: list[str]) -> bool:
    labels = [mark[mark.lastindex or 0] for mark in marks]
    numbers = [int(label) if label.isdecimal() else ord(label) - ord("a") for label in labels]
    # `0. 1. 1.` is a row of numbers, and `e1: e2 e3` a list of neighbours.
    if re.search(r"^\d+\.(\s|$)|\be_?\d", " ".join(rests)) or len(marks) < 2:
        return False
    return numbers[0] <= 1 and all(b - a == 1 or b == a == 1 for a, b in pairwise(numbers))
