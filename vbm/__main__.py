"""`python -m vbm` is the `vbm` command."""

import sys

from vbm.cli import main

if __name__ == "__main__":
    sys.exit(main())
