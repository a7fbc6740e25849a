package org.jelboost.integration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A {@code ./jelboost} line of a page, and the output that is shown below it after a prompt. */
record CommandExample(String place, List<String> arguments, List<String> shownOutput) {
  private static final Set<String> SHELLS = Set.of("", "sh", "bash", "shell", "console", "text");
  private static final String PROMPT = "$ ";
  private static final Pattern COMMAND = Pattern.compile("(\\$ )?\\./jelboost( .*)?");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
  private static final Pattern FILE = Pattern.compile(".+\\.(csv|tsv|arff|gz|html|jelboost)");
  private static final Set<String> SHELL_SYNTAX = Set.of("#", "|", ">");

  static List<CommandExample> in(Page.Block block) {
    if (!SHELLS.contains(block.language())) {
      return List.of();
    }
    return IntStream.range(0, block.lines().size())
        .filter(index -> COMMAND.matcher(block.lines().get(index)).matches())
        .mapToObj(index -> startingAt(block, index))
        .toList();
  }

  private static CommandExample startingAt(Page.Block block, int first) {
    List<String> lines = block.lines();
    int end = first + 1;
    while (lines.get(end - 1).endsWith("\\")) {
      end++;
    }
    String command = String.join("\n", lines.subList(first, end)).replace("\\\n", " ");
    List<String> shown =
        command.startsWith(PROMPT)
            ? lines.stream().skip(end).takeWhile(line -> !line.startsWith(PROMPT)).toList()
            : List.of();
    return new CommandExample(
        block.place(first), words(command.replaceFirst(".*?\\./jelboost", "")), shown);
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(
            match ->
                match.group(3) != null
                    ? match.group(3)
                    : match.group().substring(1, match.group().length() - 1))
        .takeWhile(word -> !SHELL_SYNTAX.contains(word))
        .toList();
  }

  /** The arguments, with every file placed in the folder. */
  List<String> argumentsIn(Path folder) {
    List<String> placed = new ArrayList<>(arguments);
    placed.replaceAll(
        word -> FILE.matcher(word).matches() ? folder.resolve(word).toString() : word);
    return placed;
  }
}
