"""Starts Java in this process, once, as the command's launcher would."""

import atexit
import os
import re
import shutil
import threading
from contextlib import suppress
from functools import cache
from pathlib import Path
from subprocess import CalledProcessError
from typing import Any

import jpype

_LIB = Path(__file__).parent / "home" / "lib"
_LIBRARIES = ["lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll"]
_HOW_TO_GET_JAVA = (
    "Install Java 17 or newer, or set JAVA_HOME to where it is. You can get it with "
    "'conda install -c conda-forge openjdk', 'apt install default-jre-headless', "
    "or from https://adoptium.net."
)
_starting = threading.Lock()


def call_class() -> Any:
    """The Java class through which every call goes."""
    with _starting:
        process, found = _started()
    if process != os.getpid():
        raise RuntimeError(
            "Java does not survive a fork. Use threads, or multiprocessing.get_context('spawn')."
        )
    return found


@cache
def _started() -> tuple[int, Any]:
    jar = str(_LIB / "warpfront.jar")
    if jpype.isJVMStarted():
        jpype.addClassPath(jar)
    else:
        _start(jar)
    try:
        found = jpype.JClass("io.warpfront.cli.bridge.Call")
    except jpype.JClass("java.lang.UnsupportedClassVersionError"):
        raise RuntimeError(f"This Java is too old for Warpfront. {_HOW_TO_GET_JAVA}") from None
    atexit.register(_shut_down, os.getpid(), found)
    return os.getpid(), found


def _start(jar: str) -> None:
    jpype.startJVM(*_options(), jvmpath=_library(), classpath=[jar], interrupt=False)
    _unlink_collectors()
    if threading.current_thread() is not threading.main_thread():
        # At exit, Java would wait for ever for the thread that started it.
        jpype.JClass("java.lang.Thread").detach()


def _unlink_collectors() -> None:
    """Stops JPype from collecting all of Python's objects after each of Java's quick collections.

    A call makes dozens of those a second, so a large notebook would hardly do anything else. JPype
    has no setting for it. It learns of them through one reference, which later versions may lack.
    """
    with suppress(TypeError, jpype.JException):
        queue = jpype.JClass("org.jpype.ref.JPypeReferenceQueue")
        sentinel = queue.class_.getDeclaredField("sentinel")
        sentinel.setAccessible(True)
        sentinel.get(queue.getInstance()).clear()


def _shut_down(process: int, found: Any) -> None:
    if process == os.getpid() and jpype.isJVMStarted():
        found.shutDown()


def _options() -> list[str]:
    lines = (_LIB / "jvm.options").read_text(encoding="utf-8").splitlines()
    chosen = " ".join(
        os.environ.get(name, "")
        for name in ["WARPFRONT_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"]
    )
    return [
        *(line for line in lines if line.startswith("-")),
        *([] if re.search(r"-XX:\+Use\w*GC", chosen) else ["-XX:+UseSerialGC"]),
        *([] if re.search("-Xm[sx]|HeapSize=|RAM", chosen) else ["-Xms192m"]),
        *(["-XX:+UseTransparentHugePages"] if _offers_large_pages() else []),
        "--enable-native-access=ALL-UNNAMED",
        # JPype asks for a full collection whenever the process grows, as it does in a long call.
        "-XX:+DisableExplicitGC",
        "-Xrs",  # Leaves Ctrl-C and the other signals that end a process to Python.
        *os.environ.get("WARPFRONT_OPTS", "").split(),
    ]


def _offers_large_pages() -> bool:
    """With them, Linux hands out the memory for long arrays several times as fast."""
    setting = Path("/sys/kernel/mm/transparent_hugepage/enabled")
    return os.access(setting, os.R_OK) and "[madvise]" in setting.read_text("ascii")


def _library() -> str:
    """The Java that the command would run."""
    named = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(named, "bin") if named else None)
    if java is None:
        raise RuntimeError(f"There is no Java in {named or 'the PATH'}. {_HOW_TO_GET_JAVA}")
    home = Path(java).resolve().parent.parent
    _check_version(home)
    for library in _LIBRARIES:
        if (home / library).exists():
            return str(home / library)
    try:
        # The program may be only a stub, as it is on macOS.
        return str(jpype.getDefaultJVMPath())
    except (OSError, ValueError, CalledProcessError):
        raise RuntimeError(f"{java} leads to no Java. {_HOW_TO_GET_JAVA}") from None


def _check_version(home: Path) -> None:
    """An old Java would end the process over the options that it does not know."""
    release = home / "release"
    stated = release.exists() and re.search(r'JAVA_VERSION="(\d+)', release.read_text("utf-8"))
    if stated and int(stated[1]) < 17:
        raise RuntimeError(f"The Java in {home} is too old. {_HOW_TO_GET_JAVA}")
