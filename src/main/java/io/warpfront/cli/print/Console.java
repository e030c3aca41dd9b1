package io.warpfront.cli.print;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.warpfront.curve.Note;
import io.warpfront.curve.NoteSink;
import io.warpfront.curve.internal.Flags;
import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.PipeOutput;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Where a command speaks: results to standard output, notes and progress to standard error. */
public class Console implements NoteSink {
  private final PrintWriter out;
  private final PrintWriter err;
  private final StatusLine status;
  private final boolean showsProgress;
  private final Map<Phase, Double> seconds =
      Collections.synchronizedMap(new EnumMap<>(Phase.class));
  private final Set<String> noted = new LinkedHashSet<>();

  public Console(Writer out, Writer err, boolean showsProgress) {
    this.out = new PrintWriter(out);
    this.err = new PrintWriter(err);
    this.status = new StatusLine(this.err);
    this.showsProgress = showsProgress;
  }

  /** This process's streams, in UTF-8 whatever the locale. */
  public static Console ofProcess() {
    return new Console(
        new OutputStreamWriter(new PipeOutput(new FileOutputStream(FileDescriptor.out)), UTF_8),
        new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8),
        errorStreamIsTerminal());
  }

  /** Java cannot ask this itself. The Unix launcher tells; failing that, Linux's /proc does. */
  private static boolean errorStreamIsTerminal() {
    String told = System.getProperty("warpfront.terminal");
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
    } catch (IOException e) {
      return hasSystemTerminal();
    }
  }

  /** From Java 22 on, there may be a console that is no terminal, and a method that says so. */
  @SuppressWarnings("SystemConsoleNull") // Handled: isTerminal is asked where it exists.
  private static boolean hasSystemTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  public Console withoutProgress() {
    return new Console(out, err, false);
  }

  public Caller caller() {
    return Caller.SHELL;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Prints one line of the result, formatted with no regard to the locale. */
  public void line(String format, Object... values) {
    printing(() -> out.println(Text.printable(Text.format(format, values))));
  }

  public void print(Table table) {
    printing(() -> table.lines().forEach(out::println));
  }

  public void print(Json json) {
    printing(() -> writeLine(json.put("notes", notes())));
  }

  /** Tells the user something that was decided for them. Each note is shown once. */
  @Override
  public void accept(Note note) {
    synchronized (noted) {
      if (noted.add(Flags.spell(note))) {
        say("note: " + Flags.spell(note));
      }
    }
  }

  /** The notes so far, as they were shown. */
  public List<String> notes() {
    synchronized (noted) {
      return List.copyOf(noted);
    }
  }

  public void error(String message) {
    say("warpfront: " + message);
  }

  /** A bar to close when the work ends. It is drawn only on a terminal, and only for slow work. */
  public ProgressBar progress(String label) {
    return showsProgress ? status.open(label) : new ProgressBar(label, ended -> {});
  }

  /** Shows a phase while its work runs, and adds up its time. */
  public <T> T during(Phase phase, Supplier<T> work) {
    long started = System.nanoTime();
    ProgressBar bar = progress(phase.label);
    try (bar) {
      return work.get();
    } finally {
      seconds.merge(phase, (System.nanoTime() - started) / 1e9, Double::sum);
    }
  }

  /** The same for work that has no result. */
  public void run(Phase phase, Runnable work) {
    during(
        phase,
        () -> {
          work.run();
          return phase;
        });
  }

  /** The seconds of each phase so far, in the phases' order. The map follows later work. */
  public Map<Phase, Double> seconds() {
    return Collections.unmodifiableMap(seconds);
  }

  /** Fails if the result did not reach standard output, as when that is a file on a full disk. */
  public void finish() throws IOException {
    if (out.checkError()) {
      throw new IOException("cannot write to standard output: it is closed, or the disk is full");
    }
  }

  private void writeLine(Json json) {
    json.writeTo(out);
    out.println();
  }

  private void say(String message) {
    printing(
        () -> {
          message.lines().map(Text::printable).forEach(err::println);
          err.flush();
        });
  }

  private void printing(Runnable printing) {
    status.clearFor(
        () -> {
          out.flush();
          printing.run();
          out.flush();
        });
  }

  /** Prints a table below an empty line. */
  public void printApart(Table table) {
    line("");
    print(table);
  }
}
