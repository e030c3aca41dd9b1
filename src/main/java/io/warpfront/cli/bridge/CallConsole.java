package io.warpfront.cli.bridge;

import io.warpfront.cli.command.Subcommand;
import io.warpfront.cli.print.Caller;
import io.warpfront.cli.print.Console;
import io.warpfront.cli.print.ProgressBar;
import io.warpfront.engine.EngineOptions;
import io.warpfront.format.internal.Json;
import io.warpfront.library.Item;
import io.warpfront.shape.Matcher;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The console of a {@link Call}. It prints nothing, and keeps all that the command hands over. */
final class CallConsole extends Console implements Caller {
  private final BooleanSupplier hasNoTables;
  private final RowFiles rowFiles;
  private final UnaryOperator<String> spelling;
  private final Map<String, Task.Work<?>> offers = new ConcurrentHashMap<>();
  private final Deque<ProgressBar> open = new ConcurrentLinkedDeque<>();
  private volatile boolean quiet;
  private @Nullable Json result;

  CallConsole(BooleanSupplier hasNoTables, RowFiles rowFiles, UnaryOperator<String> spelling) {
    super(Writer.nullWriter(), Writer.nullWriter(), false);
    this.hasNoTables = hasNoTables;
    this.rowFiles = rowFiles;
    this.spelling = spelling;
  }

  void setQuiet(boolean quiet) {
    this.quiet = quiet;
  }

  Json resultOf(Subcommand command) throws IOException {
    command.run(this);
    return Objects.requireNonNull(result);
  }

  /** Makes what was offered, and gives it with the notes, to which it may have added. */
  Json offered(String name) throws IOException {
    Task.Work<?> offer = offers.get(name);
    Object value = offer == null ? null : offer.run();
    for (Object part :
        value instanceof List<?> parts ? parts : Optional.ofNullable(value).stream().toList()) {
      if (part instanceof Item item) {
        acceptAll(item.notes());
      }
    }
    return new Json().put("value", value).put("notes", notes());
  }

  boolean isQuiet() {
    return quiet;
  }

  /** The innermost work that is under way. */
  Optional<ProgressBar.State> work() {
    return Optional.ofNullable(open.peekFirst()).map(ProgressBar::state);
  }

  @Override
  public ProgressBar progress(String label) {
    ProgressBar bar = new ProgressBar(label, open::remove);
    open.push(bar);
    return bar;
  }

  /** A field that is costly to fill becomes an offer. */
  @Override
  public void print(Json json) {
    Json ready = new Json();
    json.fields()
        .forEach(
            (name, value) -> {
              if (value instanceof Supplier<?> later) {
                offer(name, later);
              } else {
                ready.put(name, value);
              }
            });
    result = ready.put("notes", notes());
  }

  @Override
  public List<String> notes() {
    return super.notes().stream().map(spelling).toList();
  }

  @Override
  public Caller caller() {
    return this;
  }

  @Override
  public Matcher matcher(EngineOptions options) {
    return KeptMatchers.lend(options);
  }

  @Override
  public void offer(String name, Supplier<?> value) {
    offers.put(name, value::get);
  }

  @Override
  public void page(@Nullable Path file, Consumer<Path> writer) {
    Caller.super.page(file, writer);
    offers.put("page", () -> html(writer));
  }

  @Override
  public boolean gaveOnlyFiles() {
    return hasNoTables.getAsBoolean() && rowFiles.isEmpty();
  }

  @Override
  public Optional<List<String>> listFor(Path file) {
    return rowFiles.listFor(file);
  }

  private static String html(Consumer<Path> writer) throws IOException {
    Path file = Files.createTempFile("warpfront-", ".html");
    try {
      writer.accept(file);
      return Files.readString(file);
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
