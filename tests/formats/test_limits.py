import tracemalloc

import pytest

from vbm.formats import Limits

SPARSE = "%%MatrixMarket matrix coordinate pattern general\n"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (SPARSE + "1000001 1000001 1\n1 2\n", "limit.vertices"),
        (SPARSE + "5 5 900000000000\n1 2\n", "limit.entries"),
        (SPARSE + "1000000 1000000 10000000\n1 2\n", "size.too_few"),
        ("%%MatrixMarket matrix array real general\n900000 900000\n1\n", "limit.entries"),
        ("%%MatrixMarket matrix array real general\n4000 4000\n1\n", "size.too_few"),
        ("title\n900000000000 900000000000 1\n1 2\n", "limit.vertices"),
    ],
)
def test_nothing_is_allocated_for_a_claimed_size(refusal, text, cause):
    tracemalloc.start()
    try:
        message = refusal(text)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert message.key == f"formats.{cause}"
    assert peak < 1_000_000


@pytest.mark.parametrize(
    ("within", "beyond", "cause"),
    [
        ("a b\nc\n", "a b\nc d\n", "vertices"),
        ("a b\nb c\n", "a b\nb c\nc a\n", "edges"),
        ("a b\n" * 7, "a b\n" * 8, "entries"),
        ("a b".ljust(50), "a b".ljust(51), "bytes"),
    ],
)
def test_each_limit_is_exact(read, refusal, within, beyond, cause):
    limits = Limits(vertices=3, edges=2, file_bytes=50)
    assert read(within, limits=limits).graph == read(within).graph
    assert refusal(beyond, limits=limits).key == f"formats.limit.{cause}"
