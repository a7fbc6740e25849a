package org.jelboost.integration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelboost.cli.CommandRun;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs each page's commands in order, in a folder that starts with {@link ReadersFiles}. Shown
 * output must be what is printed, apart from times, spacing and warnings; a line of three dots
 * stands for any lines.
 */
class CommandExamplesTest {
  private static final Set<String> ELLIPSES = Set.of("...", "…");

  /** Several pages show the same command. */
  private static final Map<List<String>, CommandRun> RUNS = new HashMap<>();

  @TestFactory
  @Tag("slow")
  List<DynamicTest> everyCommandRunsAndPrintsWhatIsShown(@TempDir Path scratch) {
    List<DynamicTest> tests = Page.all().stream().flatMap(page -> tests(page, scratch)).toList();
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static Stream<DynamicTest> tests(Page page, Path scratch) {
    Path folder = newFolder(scratch);
    return page.blocks().stream()
        .flatMap(block -> CommandExample.in(block).stream())
        .map(example -> dynamicTest(example.place(), () -> check(example, folder)));
  }

  private static Path newFolder(Path parent) {
    try {
      Path folder = Files.createTempDirectory(parent, "page");
      ReadersFiles.writeTo(folder);
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void check(CommandExample example, Path folder) {
    assertThatCode(() -> compare(example, folder)).as(example.place()).doesNotThrowAnyException();
  }

  private static void compare(CommandExample example, Path folder) {
    CommandRun run = run(example, folder);
    if (example.shownOutput().isEmpty()) {
      return;
    }
    String printed = run.out().replace(folder + File.separator, "");
    List<String> messages = run.err().replace(folder + File.separator, "").lines().toList();
    List<String> shown =
        example.shownOutput().stream().filter(line -> !messages.contains(line)).toList();

    assertThat(comparable(printed.lines().toList()).map(line -> line + "\n").collect(joining()))
        .withFailMessage(
            "the output that is shown is stale; the command prints%n%s%s", printed, run.err())
        .matches(comparable(shown).map(CommandExamplesTest::pattern).collect(joining()));
  }

  private static CommandRun run(CommandExample example, Path folder) {
    List<String> arguments = example.argumentsIn(folder);
    boolean namesFiles = !arguments.equals(example.arguments());
    return namesFiles ? CommandRun.of(arguments) : RUNS.computeIfAbsent(arguments, CommandRun::of);
  }

  private static String pattern(String line) {
    return ELLIPSES.contains(line) ? "(?s:.*)" : Pattern.quote(line + "\n");
  }

  /** The lines that have text, with single spaces and without times. */
  private static Stream<String> comparable(List<String> lines) {
    List<String> untimed = new ArrayList<>();
    boolean endsInTime = false;
    for (String line : lines) {
      untimed.add(endsInTime ? line.replaceFirst("\\d[\\d.,]*\\s*$", "") : line);
      endsInTime = !line.isBlank() && (endsInTime || line.endsWith("seconds a fit"));
    }
    return untimed.stream()
        .map(line -> line.replaceAll("(\"train_seconds\", \"estimate\": )[\\d.E-]+", "$1"))
        .map(line -> line.strip().replaceAll(" +", " "))
        .filter(line -> !line.isEmpty());
  }
}
