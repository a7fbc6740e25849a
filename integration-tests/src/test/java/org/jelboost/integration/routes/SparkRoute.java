package org.jelboost.integration.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jelboost.io.ModelFiles;
import org.jelboost.model.Model;

/** Runs {@link SparkJob} in a JVM of its own, since Spark needs its own versions of libraries. */
final class SparkRoute {
  private static final Map<Class<?>, String> TYPES =
      Map.of(Double.class, "double", String.class, "string", LocalDate.class, "date");

  private SparkRoute() {}

  static void prepare(Case given, Model model, Path folder) throws IOException {
    Sheet training = given.training();
    training.writeTo(folder.resolve("training.csv"));
    given.later().writeTo(folder.resolve("later.csv"));
    ModelFiles.write(model, folder.resolve("model"));
    Files.writeString(folder.resolve("estimator"), given.spark());
    Files.writeString(
        folder.resolve("schema"),
        training.columns().keySet().stream()
            .map(name -> name + " " + TYPES.getOrDefault(training.typeOf(name), "timestamp_ntz"))
            .collect(Collectors.joining(", ")));
  }

  static void run(List<Path> folders, Path log) throws Exception {
    Path module = Path.of(System.getProperty("jelboost.root"), "spark-module", "target");
    Path tests =
        Path.of(SparkRoute.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/sun.util.calendar=ALL-UNNAMED",
                "-cp",
                String.join(
                    File.pathSeparator,
                    tests.toString(),
                    module.resolve("classes").toString(),
                    Files.readString(module.resolve("classpath.txt"))),
                SparkJob.class.getName()));
    folders.forEach(folder -> command.add(folder.toString()));
    ProcessBuilder job =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    job.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    int status = job.start().waitFor();
    assertThat(status).as(Files.readString(log)).isZero();
  }

  /** Reads {@link SparkJob#IMPORTED} or {@link SparkJob#FITTED}. */
  static double[][] answers(Case given, Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    double[][] answers =
        lines.stream()
            .skip(1)
            .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    return lines.get(0).isEmpty()
        ? answers
        : given.byClassName(answers, List.of(lines.get(0).split(",")));
  }
}
