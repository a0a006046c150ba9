"""The kept bisections of the G-set are what their files say."""

import csv
import json
from math import inf

import networkx as nx
import pytest

from benchmarks.kept import Kept, all_kept
from vbm.cli import main
from vbm.core.settings import Settings
from vbm.graphs.sources import read_graph
from vbm.methods import anneal

each_kept = pytest.mark.parametrize("kept", all_kept(), ids=lambda kept: kept.name)


def names_in(kept):
    return kept.path.read_text(encoding="utf-8").partition("\nB:\n")[2].split()


@each_kept
def test_it_holds_half_the_vertices_at_no_more_than_the_published_cost(kept):
    n, names = int(kept.fields["vertices"]), names_in(kept)
    assert len(set(names)) == len(names) == n // 2
    assert set(map(int, names)) <= set(range(1, n + 1))
    assert kept.cost <= kept.published


@each_kept
def test_networkx_and_the_command_count_its_cost(kept, shared, capsys):
    file = shared / "data" / "gset" / kept.file_name
    assert kept.is_for(file)
    graph = nx.read_edgelist(file)
    boundary = nx.node_boundary(graph, set(graph) - set(names_in(kept)))
    assert len(boundary) == kept.cost
    assert main(["check", str(file), str(kept.path), "--json"]) == 0
    assert set(json.loads(capsys.readouterr().out)["boundary"]) == boundary


def test_the_headings_are_those_of_the_table(shared):
    fields = ("vertices", "edges", "published", "sha256", "repository", "commit", "path")
    ours = [
        [kept.name, *(kept.fields[field].removeprefix("https://github.com/") for field in fields)]
        for kept in all_kept()
    ]
    table = (shared / "data" / "gset.csv").read_text(encoding="utf-8")
    assert ours == list(csv.reader(table.splitlines()))[1:]


def test_only_a_lower_cost_is_kept_and_its_command_finds_it_again(tmp_path, capsys):
    pytest.importorskip("numba")
    name, path = "hypercube:6", tmp_path / "cube.txt"
    graph = read_graph(name)
    *_, found = anneal.search(graph, Settings(1, 5), inf)
    heading = f"# path: {name}\n# published: 30\n"
    for cost, is_replaced in [(found.cost, False), (found.cost + 1, True)]:
        path.write_text(old := f"{heading}# found: long ago\ncost: {cost}\n", encoding="utf-8")
        Kept(path).improve(graph, 1, found.cost)
        assert (path.read_text(encoding="utf-8") != old) == is_replaced
    kept = Kept(path)
    assert (kept.cost, kept.published) == (found.cost, 30)
    assert main(["check", name, str(path)]) == 0
    capsys.readouterr()
    main([*kept.fields["found"].split()[1:], "--json"])
    assert json.loads(capsys.readouterr().out)["inside"] == names_in(kept)
