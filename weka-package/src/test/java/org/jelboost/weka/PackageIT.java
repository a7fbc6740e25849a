package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The built zip, installed as a user would. */
class PackageIT {
  private static final String INTERVAL =
      "AUC \\('malignant' positive\\) +0\\.9\\d+ \\(95% interval 0\\.\\d+ to [01]\\.\\d+\\)";

  @TempDir Path home;

  @Test
  void theZipHoldsOurJarsAndLicencesButNotWeka() throws IOException {
    assertThat(StockWeka.zipEntries())
        .contains(
            "Description.props", "PluginManager.props", "jelboost.jar", "LICENSE", "lib/LICENSE")
        .anyMatch(entry -> entry.startsWith("lib/jelboost-core"))
        .anyMatch(entry -> entry.startsWith("lib/hipparchus-core"))
        .noneMatch(entry -> entry.contains("weka-stable") || entry.contains("netlib"));
  }

  @Test
  void theZipHasWhatWekasRepositoryAsksFor() throws Exception {
    Properties description = new Properties();
    try (ZipFile zip = new ZipFile(System.getProperty("jelboost.zip"))) {
      description.load(zip.getInputStream(zip.getEntry("Description.props")));
    }

    assertThat(
            "PackageName Version Date Title Category Author Maintainer License Description PackageURL Depends"
                .split(" "))
        .allSatisfy(
            key -> assertThat(description.getProperty(key)).isNotBlank().doesNotContain("${"));
    assertThat(URI.create(description.getProperty("PackageURL")).toURL().getPath())
        .endsWith(".zip");
    assertThat(StockWeka.zipEntries())
        .contains("doc/weka.md", "src/main/java/weka/classifiers/meta/ProbitBoost.java");
  }

  /** This JDK, and the one that {@code -Djelboost.otherJdk} names, if it does. */
  static Stream<Path> jdks() {
    String other = System.getProperty("jelboost.otherJdk", "");
    return other.isEmpty()
        ? Stream.of(StockWeka.thisJava())
        : Stream.of(StockWeka.thisJava(), Path.of(other));
  }

  @ParameterizedTest
  @MethodSource("jdks")
  @Tag("slow")
  void worksInTheNewestWeka(Path jdk) throws Exception {
    exercise(StockWeka.withPackage(jdk, Fixtures.wekaJar(), home));
  }

  @Test
  void worksInTheOldestWeka() throws Exception {
    exercise(StockWeka.withPackage(StockWeka.thisJava(), StockWeka.oldestWeka(), home));
  }

  /** They read the plugins' names once, so this takes a JVM that has the package from its start. */
  @Test
  @Tag("slow")
  void anAttributeSearchOptimisesOurStatisticsOrSaysWhyNot() throws Exception {
    StockWeka weka = StockWeka.withPackage(StockWeka.thisJava(), Fixtures.wekaJar(), home);

    assertThat(search(weka, "iris", "AUC_estimate")).containsPattern("Selected attributes: \\d");
    assertThat(search(weka, "cpu", "Rank_correlation")).containsPattern("Selected attributes: \\d");
    assertThat(search(weka, "iris", "Partial_AUC"))
        .contains("Partial_AUC cannot be optimised", "two classes");
  }

  private static String search(StockWeka weka, String data, String measure) throws Exception {
    return weka.java(
        "weka.Run",
        "weka.attributeSelection.WrapperSubsetEval",
        "-i",
        weka.arff(data),
        "-s",
        "weka.attributeSelection.BestFirst",
        "-E",
        measure,
        "-T",
        "-1",
        "-B",
        "weka.classifiers.trees.REPTree");
  }

  private void exercise(StockWeka weka) throws Exception {
    String data = weka.arff("wdbc");
    assertThat(weka.java("weka.Run", ".GiniCorrelationAttributeEval", "-i", data))
        .contains("categorical_gini", "95% interval", "Ranked attributes");
    assertThat(
            weka.java("weka.Run", "weka.classifiers.trees.REPTree", "-t", weka.arff("cpu"), "-v"))
        .containsPattern("RMSE\\) +[\\d.]+ \\(95% interval");
    String model = home.resolve("probit.model").toString();

    assertThat(
            weka.java(
                "weka.Run", ".ProbitBoost", "-t", data, "-I", "10", "-x", "3", "-v", "-d", model))
        .containsPattern(INTERVAL);
    assertThat(weka.java("weka.Run", ".ProbitBoost", "-l", model, "-T", data))
        .containsPattern(INTERVAL);
    assertThat(
            weka.java(
                "-Djelboost.level=0.9",
                "weka.Run",
                "weka.classifiers.trees.J48",
                "-t",
                data,
                "-x",
                "3",
                "-v"))
        .containsPattern(INTERVAL.replace("95%", "90%"));
  }
}
