import ast
import re
import subprocess
import sys
import tomllib
import zipfile
from importlib.metadata import distribution
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder
from packaging.requirements import Requirement

from vbm.player.assets import LIBRARIES

ROOT = Path(__file__).resolve().parents[1]
APP_FILES = ["app.py", "pages/*.py", "sample_graphs/*", ".streamlit/config.toml"]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
LOADED_INDIRECTLY = {"defusedxml", "numba"}  # by openpyxl, and by `import_module`


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """A folder with the wheel unpacked in it."""
    [wheel] = WheelBuilder(str(ROOT)).build(
        directory=str(tmp_path_factory.mktemp("dist")), versions=["standard"]
    )
    folder = tmp_path_factory.mktemp("site").resolve()
    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(folder)
    return folder


def missing_from(folder, pattern):
    paths = [path for path in ROOT.glob(pattern) if "__pycache__" not in path.parts]
    names = [path.relative_to(ROOT) for path in paths if path.is_file()]
    assert names, f"nothing matches {pattern}"
    return [name for name in names if not (folder / name).is_file()]


def test_the_wheel_carries_the_package(installed):
    assert missing_from(installed, "vbm/**/[!.]*") == []


def test_the_wheel_carries_the_app_where_the_package_looks(installed):
    command = [sys.executable, "-B", "-c", "import vbm.core.paths as p; print(p.APP_ROOT)"]
    app_root = Path(subprocess.check_output(command, cwd=installed, text=True).strip())
    assert app_root.is_relative_to(installed)
    for pattern in APP_FILES:
        assert missing_from(app_root, pattern) == []


def test_the_wheel_adds_one_package_and_one_command(installed):
    [metadata] = installed.glob("*.dist-info")
    assert set(installed.iterdir()) == {metadata, installed / "vbm"}
    assert "vbm = vbm.cli:main" in (metadata / "entry_points.txt").read_text(encoding="utf-8")


def libraries_imported_by(path):
    modules = []
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            modules += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            modules.append(node.module)
    return {module.partition(".")[0] for module in modules} - sys.stdlib_module_names - {"vbm"}


def test_the_dependencies_are_the_libraries_that_the_package_imports():
    sources = [ROOT / "app.py", *ROOT.glob("pages/*.py"), *ROOT.glob("vbm/**/*.py")]
    required = PROJECT["dependencies"] + PROJECT["optional-dependencies"]["dask"]
    declared = {re.match(r"\w+", requirement)[0] for requirement in required}
    assert LOADED_INDIRECTLY.union(*map(libraries_imported_by, sources)) == declared


@pytest.mark.parametrize(("package", "file"), LIBRARIES.values())
def test_a_library_whose_inner_file_we_read_is_bounded_and_has_it(package, file):
    (required,) = (r for r in map(Requirement, PROJECT["dependencies"]) if r.name == package)
    found = distribution(package)
    assert "<" in {bound.operator for bound in required.specifier}
    assert found.version in required.specifier
    script = Path(found.locate_file(file)).read_text(encoding="utf-8")
    notice = script[: script.index("*/")]  # a lesson quotes it
    assert notice.startswith("/**")
    assert "MIT" in notice
    assert re.search(r"typeof (exports|module)", script)  # it can hand itself to our wrapper


def test_the_lock_file_names_no_registry():
    assert '"resolved"' not in (ROOT / "package-lock.json").read_text(encoding="utf-8")
