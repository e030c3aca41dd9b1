"""Lets pip install the repository, by having Maven build the wheel (PEP 517)."""

import shutil
import subprocess
import tempfile
from pathlib import Path

GOALS = [
    "compile",
    "exec:exec@notices",
    "jar:jar",
    "shade:shade@runnable-jar",
    "exec:exec@python-keywords",
    "exec:exec@wheel",
]


class UnsupportedOperation(Exception):  # noqa: N818 (PEP 517 fixes the name.)
    """Tells a build tool to ask for the wheel instead."""


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    """Builds the wheel in a folder of its own, and returns the name of its file."""
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "Building Warpfront takes Maven and a JDK, version 17 or newer. You can get them with "
            "'apt install maven default-jdk-headless' or 'conda install -c conda-forge maven'."
        )
    with tempfile.TemporaryDirectory() as folder:
        command = [maven, "-B", "-ntp", "-Dquick", f"-Dbuild.folder={folder}", *GOALS]
        subprocess.run(command, check=True, stdin=subprocess.DEVNULL)
        (wheel,) = Path(folder).glob("*.whl")
        shutil.copy(wheel, wheel_directory)
        return wheel.name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    """The repository itself is the source distribution."""
    raise UnsupportedOperation("install the repository, or build a wheel")
