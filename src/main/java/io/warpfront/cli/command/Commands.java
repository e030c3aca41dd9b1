package io.warpfront.cli.command;

import io.warpfront.cli.file.InputName;
import io.warpfront.cli.file.Numbers;
import io.warpfront.cli.option.Arguments;
import io.warpfront.cli.option.HelpByTopic;
import io.warpfront.cli.option.HelpTopic;
import io.warpfront.curve.InputException;
import io.warpfront.curve.Landmark;
import io.warpfront.engine.Threads;
import io.warpfront.shape.FrameRange;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The list of commands, and the parser that knows them. */
public final class Commands {
  /** In the order of the help page. */
  public static final List<Class<? extends Subcommand>> ALL =
      List.of(
          MatchCommand.class,
          BlendCommand.class,
          JoinCommand.class,
          LoopCommand.class,
          RetargetCommand.class,
          ConvertCommand.class,
          InfoCommand.class,
          DistancesCommand.class,
          SearchCommand.class,
          ClassifyCommand.class,
          MeanCommand.class,
          CyclesCommand.class,
          AlignCommand.class,
          SyncCommand.class,
          DevicesCommand.class,
          BenchCommand.class,
          CompletionCommand.class);

  private Commands() {}

  /** Building a command's model takes tens of milliseconds, so only the one named is built. */
  public static CommandLine parserFor(String... args) {
    for (Class<? extends Subcommand> command : ALL) {
      if (args.length > 0 && nameOf(command).equals(args[0])) {
        return parserOf(List.of(command));
      }
    }
    return parserOf(ALL);
  }

  public static String nameOf(Class<? extends Subcommand> command) {
    return Objects.requireNonNull(command.getAnnotation(Command.class)).name();
  }

  /** A parser of the given commands: classes, or instances. */
  public static CommandLine parserOf(List<?> commands) {
    CommandLine parser = new CommandLine(new Root());
    commands.forEach(parser::addSubcommand);
    for (CommandLine command : parser.getSubcommands().values()) {
      command
          .getCommandSpec()
          .usageMessage()
          .sortOptions(false)
          .abbreviateSynopsis(true)
          .parameterListHeading("%n")
          .footerHeading("%nExamples:%n");
      command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new HelpByTopic());
      for (OptionSpec option : command.getCommandSpec().options()) {
        Class<?> type = option.auxiliaryTypes()[0];
        if (type.isEnum()) {
          readConstants(command, type);
        }
      }
    }
    return parser
        .registerConverter(Double.class, new Converter<>(Numbers::number))
        .registerConverter(double.class, new Converter<>(Numbers::number))
        .registerConverter(Integer.class, new Converter<>(Numbers::wholeNumber))
        .registerConverter(int.class, new Converter<>(Numbers::wholeNumber))
        .registerConverter(FrameRange.class, new Converter<>(Numbers::range))
        .registerConverter(InputName.class, new Converter<>(InputName::parse))
        .registerConverter(Landmark.class, new Converter<>(Arguments::landmark))
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setUsageHelpLongOptionsMaxWidth(30)
        .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF));
  }

  private static <E> void readConstants(CommandLine command, Class<E> type) {
    command.registerConverter(type, new Converter<>(text -> Arguments.constant(type, text)));
  }

  /** Lets a value's own complaint reach the user under the name of its option. */
  private record Converter<T>(Function<String, T> reader) implements ITypeConverter<T> {
    @Override
    public T convert(String text) {
      try {
        return reader.apply(text);
      } catch (InputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  /** The options that every command takes. */
  @HelpTopic("General")
  @Command(
      name = "warpfront",
      description = "Lines up motion captures and curves in time, and blends and compares them.",
      synopsisSubcommandLabel = "COMMAND",
      abbreviateSynopsis = true,
      optionListHeading = "%n",
      commandListHeading = "%nCommands:%n",
      footerHeading = "%nExamples:%n",
      footer = {"  warpfront match walk.bvh limp.bvh", "  warpfront match --help"},
      versionProvider = Version.class)
  public static final class Root {
    @Option(
        names = {"-q", "--quiet"},
        scope = ScopeType.INHERIT,
        order = 1001,
        description = "Show no progress bar.")
    public boolean quiet;

    @Option(
        names = "--threads",
        paramLabel = "N",
        scope = ScopeType.INHERIT,
        order = 1000,
        description = "Keep at most N cores busy. The default is all.")
    public int threads = Threads.count();

    @Option(
        names = "--debug",
        scope = ScopeType.INHERIT,
        order = 1002,
        description = "Follow an error with its stack trace.")
    public boolean debug;

    @Option(
        names = {"-h", "--help"},
        usageHelp = true,
        scope = ScopeType.INHERIT,
        order = 1003,
        description = "Show this help.")
    boolean help;

    @Option(
        names = {"-V", "--version"},
        versionHelp = true,
        description = "Show the version.")
    boolean version;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Commands.class.getPackage().getImplementationVersion();
      return new String[] {"warpfront " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
