package org.jelboost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaithfulPredictionTest {
  private static final int TABLES = Integer.getInteger("jelboost.tables", 60);
  private static final int ROWS_FOR_SEVERAL_BATCHES = 4200;
  private static final int HEAP_MEGABYTES = 24;

  @TempDir Path directory;

  @Test
  @Tag("slow")
  void aTableSavedInAnyWayIsPredictedAsByTheModelInMemory() throws IOException {
    int compared = 0;
    for (int seed = 0; seed < TABLES; seed++) {
      SavedTable saved = new SavedTable(seed, seed % 20 == 0 ? ROWS_FOR_SEVERAL_BATCHES : 60);
      Path file = Files.write(directory.resolve("table" + seed), saved.bytes());
      Table table = TableReader.withDefaults().read(file).table();
      if (table.featureCount() > 0) {
        comparePredictions(file, table, saved.firstCells());
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(TABLES * 9 / 10);
  }

  private void comparePredictions(Path file, Table table, List<String> firstCells) {
    Path model = directory.resolve("model");
    Outcome.of("train --learner probit:rounds=8 --model", model, file);
    Outcome predicted = Outcome.of("predict --keep", "größe 0", "--model", model, file);
    assertThat(predicted.status()).as(predicted.err()).isZero();
    LoadedTable written =
        TableReader.withDefaults()
            .withDelimiter(',')
            .withColumns("p_high")
            .withText("größe 0")
            .read(new ByteArrayInputStream(predicted.out().getBytes(UTF_8)), "output");
    double[][] inMemory = ProbitBoost.withDefaults().withRounds(8).fit(table).probabilities(table);

    assertThat(written.table().target().toArray())
        .as("%s", file)
        .hasSize(firstCells.size())
        .isEqualTo(Arrays.stream(inMemory).mapToDouble(row -> row[0]).toArray());
    // An apostrophe keeps a spreadsheet from running a cell such as -5 kg.
    assertThat(written.text("größe 0").stream().map(cell -> cell.replaceFirst("^'", "")).toList())
        .as("%s", file)
        .isEqualTo(firstCells);
  }

  @Test
  void rowsAreCountedAcrossBatchesAndALateFaultPrintsNoJson() throws IOException {
    Path model = trainOnX();
    String rows = "x\n" + "1\n".repeat(ROWS_FOR_SEVERAL_BATCHES);

    assertThat(Outcome.fed(rows, "predict - --json --model", model).results("class=a"))
        .map(result -> result.get("row").asInt())
        .isEqualTo(IntStream.rangeClosed(1, ROWS_FOR_SEVERAL_BATCHES).boxed().toList());
    Outcome.fed(rows + "oops\n", "predict - --json --model", model)
        .isRefusedWith("line 4202, column 'x'");
  }

  @Test
  @Tag("slow")
  void aFileLargerThanTheHeapIsPredicted() throws IOException, InterruptedException {
    int rows = 200_000;
    Path file = directory.resolve("large.csv");
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write("id,x\n");
      for (int row = 0; row < rows; row++) {
        out.write("n".repeat(250) + row + "," + row % 7 + "\n");
      }
    }
    assertThat(Files.size(file)).isGreaterThan((2L * HEAP_MEGABYTES) << 20);
    Process predict =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + HEAP_MEGABYTES + "m",
                "-cp",
                System.getProperty("java.class.path"),
                Jelboost.class.getName(),
                "predict",
                file.toString(),
                "--keep=id",
                "--model=" + trainOnX())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();

    try (BufferedReader lines = predict.inputReader(UTF_8)) {
      assertThat(
              lines
                  .lines()
                  .skip(1)
                  .mapToInt(line -> Integer.parseInt(line, 250, line.indexOf(','), 10))
                  .toArray())
          .isEqualTo(IntStream.range(0, rows).toArray());
    }
    assertThat(predict.waitFor()).isZero();
  }

  private Path trainOnX() {
    Path model = directory.resolve("model");
    Outcome.fed(
        "x,y\n1,a\n2,a\n3,b\n4,b\n",
        "train - --learner probit:preset=published,rounds=3 --model",
        model);
    return model;
  }
}
