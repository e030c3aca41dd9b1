"""pip installs the repository from its git URL."""

import shutil
import subprocess
import sys
from pathlib import Path
from zipfile import ZipFile

import pytest

import warpfront


def run(*words):
    done = subprocess.run(words, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def contents(package):
    """The package's files, and the names in its jar, which holds the time of its build."""
    return {
        file.relative_to(package): sorted(ZipFile(file).namelist())
        if file.suffix == ".jar"
        else file.read_bytes()
        for file in package.rglob("*")
        if file.is_file() and file.suffix != ".pyc"
    }


def test_a_git_url_gives_the_package_of_the_wheel(root, folder, script, command):
    if not shutil.which("git"):
        pytest.skip("there is no git")
    # The working tree as it is, committed or not, goes into a repository of the test's own.
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.org"]
    git += ["-c", "commit.gpgsign=false", f"--git-dir={folder}/source.git"]
    run(*git, "init", "--bare")
    run(*git, "-C", root, f"--work-tree={root}", "add", ".")
    run(*git, f"--work-tree={root}", "commit", "--no-verify", "-m", "Test")
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", "fresh")
    python = folder / "fresh/bin/python"
    run(python, "-m", "pip", "install", "--no-index", f"git+file://{folder}/source.git")

    (package,) = folder.glob("fresh/lib/*/site-packages/warpfront")
    assert contents(package) == contents(Path(warpfront.__file__).parent)
    files = "examples/wave2.csv", "examples/wave3.csv"
    done = script(f"import warpfront; print(warpfront.match{files}.distance)", python)
    assert float(done.stdout) == command(f"match {' '.join(files)}", python)["distance"]
