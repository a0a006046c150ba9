import csv
from pathlib import Path

import pytest

from vbm.core.errors import InputError
from vbm.graphs.formats import read_path

CAUSES = {
    "a table of vertices with no edges": "edges.vertex_table",
    "the matrix is not square": "size.not_square",
    "cut-short.mtx": "size.too_few",
    "out-of-range.col": "entry.out_of_range",
    "huge-header.mtx": "limit.vertices",
    "empty.txt": "file.empty",
}


def test_a_path_is_read_like_an_upload(tmp_path, read):
    path = tmp_path / "ñ.txt"
    path.write_bytes(b"a b\nb c\n")
    assert read_path(path).graph == read_path(str(path)).graph == read("a b\nb c\n").graph


@pytest.mark.parametrize(
    ("name", "cause"), [("absent", "missing"), ("a\0b", "missing"), ("", "folder")]
)
def test_a_bad_path_is_refused(tmp_path, name, cause):
    with pytest.raises(InputError) as caught:
        read_path(tmp_path / name)
    assert caught.value.message.key == f"formats.file.{cause}"


def test_a_locked_file_is_refused(tmp_path, monkeypatch):
    path = tmp_path / "locked.txt"
    path.write_bytes(b"a b\n")
    open_path = Path.open

    def deny(self, *arguments, **options):
        if self == path:
            raise PermissionError(13, "Permission denied")
        return open_path(self, *arguments, **options)

    monkeypatch.setattr(Path, "open", deny)
    with pytest.raises(InputError, match=r"locked\.txt.*Permission denied"):
        read_path(path)


def rows(table):
    return list(csv.DictReader(table.read_text(encoding="utf-8").splitlines()))


def test_the_benchmark_graphs_have_their_published_sizes(shared):
    instances = rows(shared / "data/instances.csv")
    assert len(instances) == 85
    for row in instances:
        reading = read_path(shared / "data" / row["file"])
        graph = reading.graph
        assert not reading.doubts, row["file"]
        assert (graph.n, graph.m) == (int(row["n"]), int(row["m"])), row["file"]


@pytest.mark.parametrize("folder", ["typed", "data/formats"])
def test_files_from_people_and_other_tools_are_read_or_refused_as_expected(shared, folder):
    for row in rows(shared / folder / "expected.csv"):
        path = shared / folder / row["file"]
        if row["n"]:
            graph, doubts = (reading := read_path(path)).graph, reading.doubts
            assert (graph.n, graph.m, doubts) == (int(row["n"]), int(row["m"]), ()), path.name
        else:
            with pytest.raises(InputError) as caught:
                read_path(path)
            assert caught.value.message.key == "formats." + CAUSES[row.get("refused", path.name)]


def test_pasted_graphs_are_read_doubted_or_refused_by_name(shared):
    for row in rows(shared / "pasted/expected.csv"):
        path, size = shared / "pasted" / row["file"], (int(row["n"]), int(row["m"]))
        try:
            reading = read_path(path)
        except InputError as error:
            refused = row["also_right"], error.message.key
            assert refused == ("refusal", "formats.file.foreign"), path.name
            continue
        graphs = [doubt.graph for doubt in reading.doubts] or [reading.graph]
        assert [(graph.n, graph.m) for graph in graphs] == [size], path.name
        assert row["also_right"] == "doubt" or not reading.doubts, path.name


def test_reported_texts_are_read_right_or_offer_the_right_reading(shared):
    for row in rows(shared / "reported/expected.csv"):
        reading = read_path(shared / "reported" / row["file"])
        graphs = [reading.graph, *(doubt.graph for doubt in reading.doubts if doubt.graph)]
        assert (int(row["n"]), int(row["m"])) in [(g.n, g.m) for g in graphs], row["file"]
        assert row["also_right"] == "doubt" or not reading.doubts, row["file"]
