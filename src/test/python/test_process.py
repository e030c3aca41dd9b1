"""How the package lives in its process: the start, Ctrl-C, progress and the exit."""

import os
import pty
import select
import signal
import subprocess
import sys
import termios

import pytest

import warpfront

# A shell's background job ignores Ctrl-C, and so would its children.
LONG_THEN_SHORT = """
import signal, numpy as np, warpfront
signal.signal(signal.SIGINT, signal.default_int_handler)
a, b = np.random.default_rng(1).normal(size=(2, 400_000, 2)).cumsum(axis=1)
first = warpfront.match(a[:99], b[:99], engine=ENGINE, max_slope=3, quiet=True)
try:
    warpfront.match(a, b, engine=ENGINE, max_slope=3)
except KeyboardInterrupt:
    again = warpfront.match(a[:99], b[:99], engine=ENGINE, max_slope=3)
    print(again.engine, again.distance == first.distance)
"""


# The cpu engine would take long over its first percent, so there the seconds of the phase do.
@pytest.mark.parametrize(("engine", "bar"), [("cpu", b"ing: 00:"), ("opencl", b"%|")])
def test_a_long_call_shows_progress_until_ctrl_c_and_the_next_call_works(engine, bar):
    if engine == "opencl" and not warpfront.devices():
        pytest.skip("there is no OpenCL device")
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    program = [sys.executable, "-c", LONG_THEN_SHORT.replace("ENGINE", repr(engine))]
    with subprocess.Popen(program, stdout=subprocess.PIPE, stderr=terminal, text=True) as child:
        try:
            shown = b""
            while bar not in shown:
                assert select.select([screen], [], [], 120)[0], shown
                shown += os.read(screen, 4096)
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=60)[0] == f"{engine} True\n"
            assert child.returncode == 0
        finally:
            child.kill()
            os.close(screen)
            os.close(terminal)


def test_java_may_start_on_another_thread_and_a_fork_is_refused(script):
    done = script("""
import os, threading, warnings, warpfront
def work():
    print(warpfront.match([0, 1], [0, 9]).distance, flush=True)
thread = threading.Thread(target=work)
thread.start()
thread.join()
warnings.simplefilter("ignore")
if os.fork() == 0:
    try:
        warpfront.match([0, 1], [0, 9])
    except RuntimeError as refusal:
        print(refusal, flush=True)
    os._exit(0)
os.wait()
""")
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.startswith("2.0\nJava does not survive a fork.")


def test_a_call_does_not_make_python_collect_its_garbage(script):
    done = script("""
import gc, numpy, warpfront
curve = numpy.random.default_rng(1).normal(size=(300, 40)).cumsum(axis=0)
warpfront.match([0, 1], [0, 9])
before = gc.get_stats()[2]["collections"]
for _ in range(40):
    warpfront.match(curve, curve[::2], engine="cpu")
print(gc.get_stats()[2]["collections"] - before)
""")
    assert (done.stdout, done.stderr) == ("0\n", "")


def test_without_java_the_error_says_how_to_get_one(script, folder):
    done = script("import warpfront; warpfront.devices()", PATH=str(folder), JAVA_HOME="")
    assert "There is no Java in the PATH" in done.stderr
    assert "conda install" in done.stderr

    (folder / "bin").mkdir()
    (folder / "bin/java").touch(0o755)
    (folder / "release").write_text('JAVA_VERSION="1.8.0_402"\n')
    done = script("import warpfront; warpfront.devices()", JAVA_HOME=str(folder))
    assert "too old. Install Java 17" in done.stderr
