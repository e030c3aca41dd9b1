package io.warpfront.engine.internal.opencl;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import io.warpfront.engine.DeviceException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the JVM's signal handlers in place while a driver starts or compiles.
 *
 * <p>The JVM uses SIGSEGV for safepoints and null checks, and SIGFPE for division by zero. Drivers
 * built on LLVM, such as PoCL, replace those handlers, once. After that the process dies when two
 * threads reach a safepoint together. Other threads may be running meanwhile, so a watcher puts the
 * handlers back as soon as they change, and not only when the driver returns.
 */
public final class SignalGuard {
  /** The standard signals are numbered from 1 up to this, on Linux and macOS. */
  private static final int SIGNALS = 32;

  /** Room for any platform's struct sigaction, whose first field is the handler. */
  private static final long ACTION_BYTES = 256;

  private static final long WATCH_NANOS = 1_000_000;

  /** Calls overlap, and only the first can be sure to see the JVM's own handlers. */
  private static @Nullable SignalGuard active;

  private static int calls;

  private final Function sigaction = NativeLibrary.getProcess().getFunction("sigaction");
  private final Memory saved = new Memory(SIGNALS * ACTION_BYTES);
  private final Memory current = new Memory(ACTION_BYTES);

  private SignalGuard() {
    saved.clear();
    for (int signal = 1; signal < SIGNALS; signal++) {
      sigaction.invokeInt(new Object[] {signal, null, saved.share(signal * ACTION_BYTES)});
    }
  }

  /** Makes calls into a driver, and leaves the signal handlers as they were. */
  public static <T> T around(Supplier<T> driverCalls) {
    if (Platform.isWindows()) {
      return driverCalls.get();
    }
    enter();
    try {
      return driverCalls.get();
    } finally {
      leave();
    }
  }

  private static synchronized void enter() {
    if (active == null) {
      try {
        active = new SignalGuard();
      } catch (LinkageError e) {
        throw new DeviceException(
            "OpenCL cannot be started safely, since JNA's native code could not be loaded; set"
                + " -Djna.tmpdir to a folder that allows programs, or use the cpu engine",
            e);
      }
      Thread watcher = new Thread(active::watch, "warpfront-signal-guard");
      watcher.setDaemon(true);
      watcher.start();
    }
    calls++;
  }

  private static synchronized void leave() {
    restoreIfActive(active);
    if (--calls == 0) {
      active = null;
    }
  }

  private void watch() {
    while (restoreIfActive(this)) {
      LockSupport.parkNanos(WATCH_NANOS);
    }
  }

  private static synchronized boolean restoreIfActive(@Nullable SignalGuard guard) {
    if (guard == null || !guard.equals(active)) {
      return false;
    }
    for (int signal = 1; signal < SIGNALS; signal++) {
      guard.restore(signal);
    }
    return true;
  }

  private void restore(int signal) {
    long at = signal * ACTION_BYTES;
    boolean known = sigaction.invokeInt(new Object[] {signal, null, current}) == 0;
    if (known && !current.getNativeLong(0).equals(saved.getNativeLong(at))) {
      sigaction.invokeInt(new Object[] {signal, saved.share(at), null});
    }
  }
}
