package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.weka.driver.StockSession;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.converters.ConverterUtils;

/**
 * The same work in a Weka without the package, in one with it, and in that one with the metrics
 * switched off. It reaches each part of Weka that uses plugin metrics: the evaluation and its
 * merged form, the optimiser's helper, the attribute evaluators, the split evaluators and the
 * flow's evaluators.
 */
@Tag("slow")
class HarmlessIT {
  private static final Pattern OUR_LINE =
      Pattern.compile("(Error rate|AUC|Absolute error|Root of squared error|  Note:) .*");
  private static final String OUR_NAME =
      "(AUC|Partial_AUC|Standardized_partial_AUC|VUS|Error_rate|Log_loss|Absolute_error"
          + "|Squared_error|Rank_correlation|Pinball_loss|Residual_symmetry_p"
          + "|Quantile_coverage_error)(_lower|_upper|_estimate)?";

  @TempDir static Path root;
  private static StockWeka bare;
  private static StockWeka installed;
  private static List<String> data;

  @BeforeAll
  static void work() throws Exception {
    bare = StockWeka.withoutPackage(Files.createDirectory(root.resolve("bare-home")));
    installed =
        StockWeka.withPackage(
            StockWeka.thisJava(), Fixtures.wekaJar(), Files.createDirectory(root.resolve("home")));
    data = List.of(bare.arff("iris"), bare.arff("cpu"));
    run(bare, "without", List.of(), "work");
    run(installed, "with", List.of(), folder("without"), "work");
    run(installed, "off", List.of("-Djelboost.metrics=off"), "work");
    run(bare, "back", List.of(), folder("without"), folder("with"), folder("off"));
  }

  @Test
  void onlyOurLinesAreAdded() throws IOException {
    assertThat(files("without", ".txt")).hasSizeGreaterThan(25);
    for (String name : files("without", ".txt")) {
      assertThat(text("without", name)).as(name).isNotBlank().doesNotContain("FAILED");
      assertThat(withoutOurLines(text("with", name))).as(name).isEqualTo(text("without", name));
    }
    assertThat(text("with", "classifier-0.txt")).contains("AUC (mean", "95% interval");
    assertThat(text("with", "flow-classes.txt")).contains("AUC (mean", "within the folds");
    assertThat(text("with", "flow-stream.txt")).contains("95% interval");
  }

  @Test
  void theSwitchLeavesNoTrace() throws Exception {
    for (String name : files("without", ".txt")) {
      assertThat(text("off", name)).as(name).isEqualTo(text("without", name));
    }
    // A results database has a column for each of these.
    assertThat(columns(results("off", "classes")))
        .isEqualTo(columns(results("without", "classes")));
  }

  @Test
  void onlyOurColumnsAreAdded() throws Exception {
    for (String name : List.of("classes", "numbers", "costs")) {
      Instances without = results("without", name);
      Instances with = results("with", name);
      assertThat(columns(with).stream().filter(column -> !column.matches(OUR_NAME)))
          .containsExactlyElementsOf(columns(without));
      for (String column : columns(without)) {
        if (!column.toLowerCase(Locale.ROOT).contains("time")) {
          assertThat(with.attributeToDoubleArray(with.attribute(column).index()))
              .as(column)
              .containsExactly(without.attributeToDoubleArray(without.attribute(column).index()));
        }
      }
    }
    assertThat(columns(results("with", "classes"))).contains("AUC", "AUC_lower");
  }

  @Test
  void savedModelsLoadInBothDirections() throws IOException {
    assertThat(files("without", ".model")).hasSizeGreaterThan(15);
    for (String name : files("without", ".model")) {
      String expected = text("back", "opened-without-" + name + ".txt");
      assertThat(expected).doesNotContain("FAILED");
      assertThat(text("with", "opened-without-" + name + ".txt")).as(name).isEqualTo(expected);
      assertThat(text("back", "opened-with-" + name + ".txt")).as(name).isEqualTo(expected);
      assertThat(root.resolve("with").resolve(name))
          .hasSize(Files.size(root.resolve("without").resolve(name)));
    }
  }

  @Test
  void savedExperimentsRunInBothDirections() throws IOException {
    for (String name : List.of("classes", "numbers")) {
      assertThat(
              List.of(
                  text("with", "opened-without-" + name + ".exp.txt"),
                  text("with", "opened-without-" + name + ".xml.txt"),
                  text("back", "opened-with-" + name + ".xml.txt"),
                  text("back", "opened-off-" + name + ".exp.txt")))
          .containsOnly(text("without", "experiment-" + name + ".txt"));
    }
  }

  @Test
  void everyPropertySheetOpensAsBefore() throws Exception {
    assumeTrue(StockWeka.hasScreen(), "there is neither a display nor xvfb-run");
    bare.runOnScreen(StockSession.class, arguments("sheets-without", "sheets"));
    installed.runOnScreen(StockSession.class, arguments("sheets-with", "sheets"));
    List<String> without = text("sheets-without", "sheets.txt").lines().toList();
    String with = text("sheets-with", "sheets.txt");

    assertThat(without).hasSizeGreaterThan(250);
    assertThat(with).containsPattern("WrapperSubsetEval: .*AUC_estimate");
    assertThat(with.replaceAll("(?i), " + OUR_NAME + "(?=[],])", "").lines())
        .containsAll(without)
        .anyMatch(line -> line.contains("ProbitBoost"))
        .filteredOn(line -> line.contains("FAILED"))
        .isSubsetOf(without);
  }

  @Test
  void aLongStreamFitsInASmallHeap() throws Exception {
    run(installed, "stream", List.of("-Xmx48m"), "stream");

    assertThat(text("stream", "stream.txt"))
        .containsPattern("Error rate +0\\.0\\d+ \\(95% interval")
        .containsPattern("AUC .*95% interval")
        .contains("random sample of 100,000 of the 3,000,000 instances");
  }

  private static void run(StockWeka weka, String folder, List<String> flags, String... steps)
      throws Exception {
    weka.run(flags, StockSession.class, arguments(folder, steps));
  }

  private static String[] arguments(String folder, String... steps) {
    return Stream.of(List.of(folder(folder)), data, List.of(steps))
        .flatMap(List::stream)
        .toArray(String[]::new);
  }

  private static String folder(String name) {
    return root.resolve(name).toString();
  }

  private static List<String> files(String folder, String ending) {
    return Stream.of(root.resolve(folder).toFile().list())
        .filter(name -> name.endsWith(ending))
        .toList();
  }

  private static String text(String folder, String name) throws IOException {
    return Files.readString(root.resolve(folder).resolve(name)).replaceAll("Time taken.*", "");
  }

  private static String withoutOurLines(String text) {
    return Stream.of(text.split("\n", -1))
        .filter(OUR_LINE.asMatchPredicate().negate())
        .collect(Collectors.joining("\n"));
  }

  private static Instances results(String folder, String name) throws Exception {
    return ConverterUtils.DataSource.read(root.resolve(folder).resolve(name + ".arff").toString());
  }

  private static List<String> columns(Instances results) {
    return Collections.list(results.enumerateAttributes()).stream().map(Attribute::name).toList();
  }
}
