"""Records what a release does, for the tests beside this file.

The recordings are promises, so a failing test is no reason to record again. To add cases, list
them in the release's `cases_` file and run this from the project's root, with the release checked
out elsewhere, less its own tests, which would hide these:

    git clone . ../release
    git -C ../release sparse-checkout set --no-cone '/*' '!/tests'
    git -C ../release checkout bf74b6e
    PYTHONPATH=../release:. python -P -m tests.release.record

`observe.py` and `private.py` have to fit the release meanwhile: use them as they were in the commit
that added its `cases_` file, or for b73ed59 in the one that added them. `git diff` should then show
new lines only, unless this machine's zlib packs links differently.
"""

import json
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import vbm
from tests.release.observe import plain
from tests.release.recordings import FOLDERS


def write(path, pairs):
    lines = [json.dumps({"given": given, "gives": plain(gives)}) for given, gives in pairs]
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([*lines, ""]), "ascii", newline="\n")
    print(f"{path.stem}: {len(lines)} cases")


def main():
    describe = ["git", "describe", "--always", "--dirty", "--exclude=*", "--abbrev=7"]
    release = subprocess.check_output(describe, cwd=Path(vbm.__file__).parent, text=True).strip()
    if release not in FOLDERS:
        sys.exit(f"{vbm.__file__} is at {release}, not at {' or '.join(FOLDERS)}.")
    for name, look, cases in import_module(f"tests.release.cases_{release}").recordings():
        write(FOLDERS[release] / f"{name}.jsonl", ((given, look(**given)) for given in cases))


if __name__ == "__main__":
    main()
