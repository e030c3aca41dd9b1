package io.warpfront.engine.internal.opencl;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import io.warpfront.engine.DeviceException;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the JVM's signal handlers in place through calls into a driver.
 *
 * <p>The JVM uses SIGSEGV for safepoints and null checks, and SIGFPE for division by zero. Drivers
 * built on LLVM replace those handlers: PoCL when it lists its devices, Intel's runtime when it
 * makes a context. After that the process dies when two threads reach a safepoint together. Other
 * threads may be running meanwhile, so a watcher puts the handlers back as soon as they change, and
 * not only when the driver returns.
 *
 * <p>Only the outermost of nested or overlapping calls costs anything, so a run of calls is best
 * guarded as a whole too.
 */
public final class SignalGuard {
  /** The standard signals are numbered from 1 up to this, on Linux and macOS. */
  private static final int SIGNALS = 32;

  private static final int SIGSEGV = 11;

  /** Room for any platform's struct sigaction, whose first field is the handler. */
  private static final long ACTION_BYTES = 256;

  private static final long WATCH_NANOS = 1_000_000;

  private static @Nullable SignalGuard instance;

  private final Pointer[] saved = new Pointer[SIGNALS];
  private final Memory current = new Memory(ACTION_BYTES);
  private final Thread watcher = new Thread(this::watch, "warpfront-signal-guard");
  private int calls;

  private SignalGuard() {
    Native.register(SignalGuard.class, NativeLibrary.getProcess());
    Memory actions = new Memory(SIGNALS * ACTION_BYTES);
    actions.clear();
    for (int signal = 1; signal < SIGNALS; signal++) {
      saved[signal] = actions.share(signal * ACTION_BYTES, ACTION_BYTES);
    }
    watcher.setDaemon(true);
  }

  /** Makes calls into a driver, and leaves the signal handlers as they were. */
  public static <T> T around(Supplier<T> driverCalls) {
    if (Platform.isWindows()) {
      return driverCalls.get();
    }
    SignalGuard guard = instance();
    guard.enter();
    try {
      return driverCalls.get();
    } finally {
      guard.leave();
    }
  }

  private static synchronized SignalGuard instance() {
    if (instance == null) {
      try {
        instance = new SignalGuard();
      } catch (LinkageError e) {
        throw new DeviceException(
            "OpenCL cannot be started safely, since JNA's native code could not be loaded; set"
                + " -Djna.tmpdir to a folder that allows programs, or use the cpu engine",
            e);
      }
      instance.watcher.start();
    }
    return instance;
  }

  /** The handlers are read anew each time, since the application may have changed its own. */
  private synchronized void enter() {
    if (calls++ == 0) {
      for (int signal = 1; signal < SIGNALS; signal++) {
        sigaction(signal, null, saved[signal]);
      }
      LockSupport.unpark(watcher);
    }
  }

  private synchronized void leave() {
    if (--calls == 0) {
      restore();
    }
  }

  private void watch() {
    while (true) {
      if (patrol()) {
        LockSupport.parkNanos(WATCH_NANOS);
      } else {
        LockSupport.park();
      }
    }
  }

  /** Looks at the one handler that cannot wait, and says whether calls are under way. */
  private synchronized boolean patrol() {
    if (calls > 0 && hasChanged(SIGSEGV)) {
      restore();
    }
    return calls > 0;
  }

  private void restore() {
    for (int signal = 1; signal < SIGNALS; signal++) {
      if (hasChanged(signal)) {
        sigaction(signal, saved[signal], null);
      }
    }
  }

  private boolean hasChanged(int signal) {
    boolean known = sigaction(signal, null, current) == 0;
    return known && !Objects.equals(current.getPointer(0), saved[signal].getPointer(0));
  }

  /** Bound directly, since each outermost call makes sixty of these. */
  private static native int sigaction(int signal, @Nullable Pointer action, @Nullable Pointer old);
}
