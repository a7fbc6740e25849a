package org.jelboost.benchmarks.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.TableReader;
import picocli.CommandLine.Option;

/** The {@code --reference} option, as a picocli mixin: the papers' data, which is not bundled. */
public final class ReferenceData {
  @Option(
      names = "--reference",
      paramLabel = "DIR",
      description = "A folder that holds the papers' data sets as ARFF files. It may be repeated.")
  private List<Path> folders = List.of();

  /**
   * Whether a folder was given, with any {@code needed} files. If not, says that a study is
   * skipped.
   */
  public boolean isGivenFor(String study, String... needed) {
    boolean given = !folders.isEmpty() && files().containsAll(List.of(needed));
    if (!given) {
      String data = needed.length == 0 ? "its data" : String.join(" and ", needed);
      System.out.printf("%nSkipped %s: give the folder of %s with --reference DIR.%n", study, data);
    }
    return given;
  }

  /** The names of all the ARFF files, sorted. */
  public List<String> files() {
    return folders.stream()
        .flatMap(folder -> namesIn(folder).stream())
        .filter(name -> name.contains(".arff"))
        .sorted()
        .toList();
  }

  /** Reads a file such as {@code usps-train.arff.gz}; its last column is the target. */
  public Table read(String file) {
    Path path =
        folders.stream()
            .map(folder -> folder.resolve(file))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow(() -> new InvalidInputException(file + " is not in " + folders));
    return TableReader.withDefaults().read(path).table();
  }

  private static List<String> namesIn(Path folder) {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.map(path -> String.valueOf(path.getFileName())).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
