package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the built archive as a user would: unpacked elsewhere, through a link, in the C locale. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "runs the start script for bash")
class ArchiveIT {
  @TempDir static Path directory;
  private static Path unpacked;

  @BeforeAll
  static void unpack() throws IOException {
    unpacked = directory.resolve("my programs");
    try (ZipFile zip = new ZipFile(System.getProperty("jelboost.archive"))) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = unpacked.resolve(entry.getName().substring(entry.getName().indexOf('/') + 1));
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    Files.createSymbolicLink(directory.resolve("jelboost"), Path.of("my programs/bin/jelboost"));
    Files.createDirectory(directory.resolve("home"));
    Files.createDirectory(directory.resolve("tmp"));
  }

  @Test
  void wekaRunsQuietlyAndLeavesNoFiles() throws Exception {
    Outcome run =
        run(
            "-Duser.home=home -Djava.io.tmpdir=tmp",
            "evaluate vote --folds 2 --json --learner probit:rounds=3 --learner 'weka.classifiers.meta.ClassificationViaRegression -W weka.classifiers.functions.LinearRegression'");
    assertThat(run.results("metric=auc", "status=ok")).hasSize(2);
    assertThat(directory.resolve("home")).isEmptyDirectory();
    assertThat(directory.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  void accentsSurviveTheCLocale() throws Exception {
    Files.writeString(directory.resolve("scores.csv"), "y,s\nsain,1\nâgé,2\nâgé,3\n");
    assertThat(
            run("", "roc scores.csv --label y --score s --positive âgé --json")
                .estimate("positive=âgé"))
        .isEqualTo(1);
  }

  @Test
  void runningOutOfHeapSaysHowToRaiseIt() throws Exception {
    Files.writeString(directory.resolve("large.csv"), "x,y\n" + "1,a\n2,b\n".repeat(1_500_000));
    run("-Xmx16m", "audit large.csv").isRefusedWith("out of memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  void aCsvFileLoadsNoLibraryOfAnotherFormat() throws Exception {
    Files.writeString(directory.resolve("plain.csv"), "y,s\n0,1\n1,2\n1,3\n");
    run("-Xlog:class+load:classes.log", "roc plain.csv --label y --score s");
    assertThat(Files.readString(directory.resolve("classes.log")))
        .contains("ParquetFormat")
        .doesNotContain(
            "org.apache.parquet", "org.dhatim", "io.airlift", "org.slf4j", "commons.compress");
  }

  @Test
  void parquetIsReadQuietlyAndRefusedWithinASmallHeap() throws Exception {
    Path samples = FormatsTest.SAMPLES.resolve("parquet").toAbsolutePath();
    assertThat(run("", "rank --json '" + samples.resolve("spark-parts") + "'").results())
        .isNotEmpty();
    run("-Xmx16m", "rank '" + samples.resolve("spark-huge-page.parquet") + "'")
        .isRefusedWith("400 times its size");
  }

  @Test
  void everyJarHasItsLicenceListed() throws IOException {
    List<String> listed =
        Files.readAllLines(unpacked.resolve("licences/README.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .flatMap(
                line ->
                    Arrays.stream(
                        line.substring(2, line.indexOf(" |")).replace("`", "").split(", ")))
            .map(name -> name.replace("*", ".*") + "-\\d.*\\.jar")
            .toList();
    assertThat(unpacked.resolve("lib").toFile().list())
        .isNotEmpty()
        .allMatch(jar -> listed.stream().anyMatch(jar::matches));
  }

  /** The arguments go through a script, so that this JVM's own locale cannot alter them. */
  private static Outcome run(String javaOptions, String arguments) throws Exception {
    Path script = Files.writeString(directory.resolve("run.sh"), "bash ./jelboost " + arguments);
    Path out = directory.resolve("out.txt");
    Path err = directory.resolve("err.txt");
    ProcessBuilder command =
        new ProcessBuilder("bash", script.toString())
            .directory(directory.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    command
        .environment()
        .putAll(
            Map.of(
                "LC_ALL",
                "C",
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS",
                javaOptions));
    command.environment().remove("JAVA_TOOL_OPTIONS");
    int status = command.start().waitFor();
    return new Outcome(status, Files.readString(out), Files.readString(err));
  }
}
