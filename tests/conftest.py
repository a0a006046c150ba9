from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of benchmark graphs and other files that the project may not redistribute."""
    if not SHARED.is_dir():
        pytest.skip("needs ../shared, which holds files that the project may not redistribute")
    return SHARED
