package org.jelboost.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.learner.Learners;
import org.jelboost.cli.internal.output.Methods;
import org.jelboost.cli.internal.output.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point: runs a subcommand and turns its failures into messages and exit codes. */
@Command(
    name = "jelboost",
    description = "Boosted models, and honest error bars for any model.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Examples:",
      "  jelboost evaluate wdbc",
      "  jelboost roc asah --label outcome --score s100b --score wfns",
      "",
      "'jelboost COMMAND --help' lists a command's options."
    },
    scope = ScopeType.INHERIT,
    versionProvider = Jelboost.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Jelboost {
  private static final int FAULT = 1;
  private static final int BAD_INPUT = 2;

  /** What a shell reports when the reader of a pipe has left. */
  private static final int BROKEN_PIPE = 141;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Jelboost() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    // Results have a stream of their own. Whatever a Weka classifier prints must stay out of it.
    System.setOut(System.err);
    System.exit(run(Terminal.ofProcess(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      int status = commandLine(terminal).execute(Usage.withHelpAsOption(args));
      if (status == 0) {
        terminal.out().flush();
      }
      return status;
    } catch (IOException | OutOfMemoryError e) {
      return explain(e, terminal);
    }
  }

  private static CommandLine commandLine(Terminal terminal) {
    CommandLine evaluate = new CommandLine(new EvaluateCommand(terminal));
    CommandLine roc = new CommandLine(new RocCommand(terminal));
    CommandLine train = new CommandLine(new TrainCommand(terminal));
    for (CommandLine command : List.of(evaluate, train)) {
      Usage.addTerms(
          command, "Learners, as NAME or NAME:SETTING=VALUE,SETTING=VALUE:", Learners.help());
    }
    Usage.addTerms(evaluate, "Methods:", Methods.all());
    Usage.addTerms(roc, "Methods:", Methods.ofScores());
    return new CommandLine(new Jelboost())
        .addSubcommand(evaluate)
        .addSubcommand(roc)
        .addSubcommand(train)
        .addSubcommand(new PredictCommand(terminal))
        .addSubcommand(new AuditCommand(terminal))
        .addSubcommand(new RankCommand(terminal))
        .addSubcommand(new DriftCommand(terminal))
        .addSubcommand(new DatasetsCommand(terminal))
        .setExpandAtFiles(false)
        .setOut(new PrintWriter(terminal.out()))
        .setParameterExceptionHandler((e, args) -> explain(e, terminal))
        .setExecutionExceptionHandler((e, command, parsed) -> explain(e, terminal));
  }

  private static int explain(Throwable failure, Terminal terminal) {
    if (failure instanceof ParameterException usage) {
      terminal.tell("jelboost: " + Usage.explain(usage));
    } else if (failure instanceof InvalidInputException) {
      terminal.tell("jelboost: " + failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.tell(
          "jelboost: out of memory with a heap of %s MB; raise it, for example with JAVA_OPTS=-Xmx%sg"
              .formatted(megabytes, megabytes / 512 + 1));
    } else if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return explain(unchecked.getCause(), terminal);
    } else if (failure instanceof IOException) {
      if ("Broken pipe".equals(failure.getMessage())) {
        return BROKEN_PIPE;
      }
      terminal.tell("jelboost: the output cannot be written: " + failure.getMessage());
    } else {
      terminal.tell("jelboost: this is a fault in jelboost; please report it with what follows");
      terminal.trace(failure);
      return FAULT;
    }
    return BAD_INPUT;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Jelboost.class.getPackage().getImplementationVersion();
      return new String[] {"jelboost " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
