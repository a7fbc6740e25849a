package org.jelboost.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The help, and for each usual slip on a command line one line that says what to type instead. */
final class Usage {
  /** What people try, and what they mean if the command has it. */
  private static final Map<String, String> MEANT =
      Map.of(
          "auc",
          "roc",
          "compare",
          "roc",
          "fit",
          "train",
          "--label",
          "--target",
          "--target",
          "--label",
          "--html",
          "--report",
          "--cluster",
          "--group",
          "--date",
          "--time",
          "--output",
          "--report");

  private Usage() {}

  /** No arguments, {@code help} and {@code help COMMAND} all ask for {@code --help}. */
  static String[] withHelpAsOption(String... args) {
    return args.length > 0 && !args[0].equals("help")
        ? args
        : Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  /** Ends the help of {@code command} with a table of terms, after any that it has already. */
  static void addTerms(CommandLine command, String heading, Map<String, String> terms) {
    IHelpSectionRenderer earlier =
        Objects.requireNonNull(command.getHelpSectionMap().get(SECTION_KEY_FOOTER));
    command
        .getHelpSectionMap()
        .put(
            SECTION_KEY_FOOTER,
            help -> earlier.render(help) + "\n" + heading + "\n" + help.createTextTable(terms));
  }

  static String explain(ParameterException slip) {
    CommandSpec command = slip.getCommandLine().getCommandSpec();
    String cause =
        slip instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()
            ? unknownWord(unknown, command)
            : slip.getMessage();
    return "%s; see '%s --help'".formatted(cause, command.qualifiedName());
  }

  private static String unknownWord(UnmatchedArgumentException slip, CommandSpec command) {
    String word = slip.getUnmatched().get(0);
    if (slip.isUnknownOption()) {
      String name = word.split("=", 2)[0];
      return "there is no option '%s'%s"
          .formatted(name, guess(name, List.copyOf(command.optionsMap().keySet())));
    }
    if (command.parent() != null) {
      return "'%s' belongs to no option; repeat an option for each value, and quote a value that has spaces"
          .formatted(word);
    }
    List<String> commands = List.copyOf(command.subcommands().keySet());
    return "there is no command '%s'%s; the commands are %s"
        .formatted(word, guess(word, commands), String.join(", ", commands));
  }

  /** A known word that means the same, or the only one that starts alike. */
  private static String guess(String word, List<String> known) {
    int letters = word.startsWith("--") ? 5 : 3;
    List<String> alike =
        known.stream().filter(each -> each.regionMatches(true, 0, word, 0, letters)).toList();
    return Optional.ofNullable(MEANT.get(word))
        .filter(known::contains)
        .or(() -> alike.stream().findFirst().filter(only -> alike.size() == 1))
        .map(" (did you mean '%s'?)"::formatted)
        .orElse("");
  }
}
