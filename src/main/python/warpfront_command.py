"""The `warpfront` command. It stands outside the package, so that it need not load NumPy."""

import os
import subprocess
import sys
from pathlib import Path


def main() -> None:
    """Hands the arguments to the launcher that the package holds."""
    launchers = Path(__file__).parent / "warpfront" / "home" / "bin"
    if sys.platform == "win32":
        sys.exit(subprocess.call([launchers / "warpfront.cmd", *sys.argv[1:]]))
    os.execv("/bin/sh", ["sh", str(launchers / "warpfront"), *sys.argv[1:]])
