import pytest


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("dimacs", "c remark\np edge 3 2\ne 1 2\ne 2 3\n"),
        ("dimacs", "p tw 3 2\n1 2\n2 3\n"),
        ("pajek", "*Vertices 3\n*Edges\n1 2\n"),
        ("gml", 'Creator "x"\ngraph\n[\nnode [\nid 1\n]\n]\n'),
        ("dot", "strict graph G\n{\na -- b\n}\n"),
        ("xml", '<?xml version="1.0"?>\n<graphml>\n'),
        ("json", '{"nodes": [1, 2], "links": [[1, 2]]}'),
        ("harwell-boeing", "Title  KEY\n 3 1 1 1\nPSA 3 3 2 0\n(16I5) (16I5)\n1 2 3 3\n"),
        ("metis", "3 2\n2\n1 3\n2\n"),
        ("metis", "% remark\n4 1\n\n3\n2\n\n"),
        ("adjacency-list", "a: b\nb: c\n"),
        ("adjacency-list", "1 2 3\n2 1 3\n3 1 2\n"),
        ("adjacency-matrix", "0 1 1\n1 0 0\n1 0 0\n"),
        ("adjacency-matrix", "0;2,5;0\n2,5;0;4\n0;4;0\n"),
        ("adjacency-matrix", "[[0, 1, 1], [1, 0, 0], [1, 0, 0]]"),
        ("adjacency-matrix", "a,b,c\n0,1,1\n1,0,0\n1,0,0\n"),
        ("adjacency-matrix", ",a,b\na,0,1\nb,1,0\n"),
        ("adjacency-matrix", "  1 2 3\n1 0 1 1\n2 1 0 0\n3 1 0 0\n"),
    ],
)
def test_other_formats_are_refused_by_name(refusal, name, text):
    assert refusal(text).values["format"].key == f"formats.name.{name}"


def test_the_name_settles_metis_with_weights(refusal):
    message = refusal("3 2 1\n2 5\n1 5 3 5\n2 5\n", "path.graph")
    assert message.values["format"].key == "formats.name.metis"


@pytest.mark.parametrize(
    ("text", "m"),
    [
        ("1 2 3\n2 3 4\n3 4 5\n", 3),
        ("1 2 3\n2 3 1\n3 1 5\n", 3),
        ("0 1\n1 0\n", 1),
        ("p q\nc e\ngraph tree\n", 3),
        ("http://a http://b\nhttp://b http://c\n", 2),
        ("source target weight\n0 1 1\n1 0 0\n1 0 0\n", 1),
    ],
)
def test_edge_lists_that_resemble_them_are_read(read, text, m):
    assert read(text, "edges.graph").graph.m == m
