package io.warpfront.cli.bridge;

import io.warpfront.cli.Main;
import io.warpfront.cli.command.Commands;
import io.warpfront.cli.command.Subcommand;
import io.warpfront.cli.file.InputName;
import io.warpfront.curve.InputException;
import io.warpfront.format.internal.Json;
import io.warpfront.format.internal.csv.MemoryTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * One call from Python. It runs the command itself, through the command line's own parser, so the
 * two cannot differ in their options, checks or results.
 */
public final class Call {
  /** No path holds this letter. The place of a table follows it. */
  private static final String TABLE_MARK = "\0";

  /** By command. A parser takes milliseconds to build, so each call builds the next one's aside. */
  private static final Map<String, CompletableFuture<CommandLine>> NEXT_PARSERS =
      new ConcurrentHashMap<>();

  static {
    Main.prepareProcess();
  }

  private final String command;
  private final WorkingFolder folder;
  private final List<String> inputs = new ArrayList<>();
  private final List<Supplier<MemoryTable>> tables = new ArrayList<>();
  private final Map<String, Object> keywords = new LinkedHashMap<>();
  private final RowFiles rowFiles = new RowFiles();
  private final CallConsole console;
  private volatile Spelling spelling;
  private volatile boolean debug;
  private volatile int threads = Integer.MAX_VALUE;

  /** Relative paths will start from the folder, since Java does not follow Python's chdir. */
  public Call(String command, String folder) {
    this.command = command;
    this.folder = new WorkingFolder(folder);
    this.spelling = new Spelling(CommandSpec.create(), this.folder, rowFiles);
    this.console = new CallConsole(tables::isEmpty, rowFiles, note -> spelling.message(note));
  }

  /** Releases the devices, once the calls that still run have been stopped. */
  public static void shutDown() throws InterruptedException {
    Task.cancelAll();
    KeptMatchers.closeAll();
  }

  public void addPath(String path) {
    inputs.add(path);
  }

  /** Adds an input, as {@link MemoryTable} describes it. The caller's memory is copied at once. */
  public void addTable(String name, String[] headings, ByteBuffer memory, String[][] words) {
    DoubleBuffer numbers = memory.order(ByteOrder.nativeOrder()).asDoubleBuffer();
    double[] cells = new double[numbers.remaining()];
    numbers.get(cells);
    Map<Integer, List<String>> wordy = new LinkedHashMap<>();
    for (int c = 0; c < words.length; c++) {
      if (words[c] != null) {
        wordy.put(c, List.of(words[c]));
      }
    }
    inputs.add(TABLE_MARK + tables.size());
    tables.add(() -> new MemoryTable(name, List.of(headings), cells, wordy));
  }

  /** Sets a keyword to a boolean, a number, a string, or a list of such values or lists. */
  public void set(String keyword, Object value) {
    keywords.put(keyword, value);
  }

  /** The task of running the command. Its answer has the fields of its JSON. */
  public Task task() {
    return task(this::run);
  }

  /** The task of making something that the command offered. Its value is null if it did not. */
  public Task fetch(String name) {
    return task(() -> SharedCores.within(threads, () -> console.offered(name)));
  }

  private Task task(Task.Work<Json> work) {
    return new Task(
        () -> Answer.of(work.run(), spelling),
        thrown -> Answer.failed(thrown, spelling, debug),
        console);
  }

  private Json run() throws IOException {
    List<MemoryTable> held = tables.stream().map(Supplier::get).toList();
    CommandLine parser = parser(held);
    CommandSpec spec = parser.getSubcommands().values().iterator().next().getCommandSpec();
    spelling = new Spelling(spec, folder, rowFiles);
    try (rowFiles) {
      List<String> words = new ArrayList<>(List.of(command, "--json"));
      words.addAll(new Keywords(spec, rowFiles).words(keywords));
      words.add("--");
      words.addAll(inputs);
      ParseResult parsed = parser.parseArgs(words.toArray(String[]::new)).subcommand();
      Commands.Root root = parser.getCommand();
      debug = root.debug;
      threads = parsed.hasMatchedOption("--threads") ? root.threads : Integer.MAX_VALUE;
      console.setQuiet(root.quiet);
      Json result =
          SharedCores.within(threads, () -> console.resultOf((Subcommand) spec.userObject()));
      refuseLeftOut(result, held);
      return result;
    }
  }

  private CommandLine parser(List<MemoryTable> held) {
    CompletableFuture<CommandLine> built =
        NEXT_PARSERS.put(command, CompletableFuture.supplyAsync(() -> Commands.parserFor(command)));
    CommandLine parser =
        (built == null ? Commands.parserFor(command) : built.join())
            .registerConverter(Path.class, text -> Path.of(folder.resolve(text)))
            .registerConverter(InputName.class, text -> input(text, held));
    CommandSpec spec = parser.getSubcommands().values().iterator().next().getCommandSpec();
    OptionSpec output = spec.findOption("--output");
    if (output != null && output.required()) {
      spec.remove(output).addOption(output.toBuilder().required(false).build());
    }
    return parser;
  }

  private InputName input(String text, List<MemoryTable> held) {
    try {
      return text.startsWith(TABLE_MARK)
          ? InputName.of(held.get(Integer.parseInt(text.substring(1))))
          : InputName.parse(folder.resolve(text));
    } catch (InputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  /** The rows of a result go by the places of the caller's arrays, so none may be missing. */
  private static void refuseLeftOut(Json result, List<MemoryTable> held) {
    if (result.fields().get("leftOut") instanceof List<?> leftOut) {
      for (Object entry : leftOut) {
        Map<String, ?> fields = ((Json) entry).fields();
        if (held.stream().anyMatch(table -> table.name().equals(fields.get("file")))) {
          throw new InputException(fields.get("file") + " cannot be used: " + fields.get("reason"));
        }
      }
    }
  }
}
