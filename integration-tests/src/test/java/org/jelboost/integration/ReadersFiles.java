package org.jelboost.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up stand-ins for the files that the manual's commands take to be the reader's own. */
final class ReadersFiles {
  private static final int ROWS = 60;

  private ReadersFiles() {}

  static void writeTo(Path folder) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    write(
        folder.resolve("scores.csv"),
        "y,model_a,model_b",
        row -> row % 2 + "," + random.nextGaussian(row % 2, 1) + "," + random.nextGaussian());
    write(
        folder.resolve("visits.csv"),
        "patient,day,weight,pulse,ill",
        row ->
            "p%s,%s,%s,%s,%s"
                .formatted(
                    row / 3,
                    LocalDate.of(2024, 1, 1).plusDays(row),
                    100 + row,
                    70 + 5 * (row / 3 % 2) + row % 11,
                    row / 3 % 2));
    write(folder.resolve("last-year.csv"), "amount", row -> "" + random.nextGaussian(10, 1));
    write(folder.resolve("this-year.csv"), "amount", row -> "" + random.nextGaussian(11, 1));
  }

  private static void write(Path file, String header, IntFunction<String> row) throws IOException {
    Files.writeString(
        file,
        IntStream.range(0, ROWS)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }
}
