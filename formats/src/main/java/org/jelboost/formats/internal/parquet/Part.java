package org.jelboost.formats.internal.parquet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelboost.datasets.internal.Source;

/**
 * One file of a table.
 *
 * @param subject what messages call it
 * @param partition the cells that folders such as {@code year=2024} give to all of its rows
 */
record Part(Path file, String subject, Map<String, String> partition) {
  private static final String MAGIC = "PAR1";
  private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";
  private static final int DEEPEST_PARTITION = 16;
  private static final int WIDEST_NUMBER = 18;
  private static final Pattern ESCAPES = Pattern.compile("(%\\p{XDigit}{2})++");
  private static final Pattern DIGITS = Pattern.compile("\\d{1," + WIDEST_NUMBER + "}");

  static boolean anyIn(Path folder) {
    try {
      return filesIn(folder, 0).stream().anyMatch(Part::isParquet);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isParquet(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC);
    } catch (IOException e) {
      return false;
    }
  }

  /** Any other file is refused rather than skipped, since it may be a part that was damaged. */
  static List<Part> allIn(Path folder, Source source) throws IOException {
    if (Files.exists(folder.resolve("_delta_log")) || Files.exists(folder.resolve(".hoodie"))) {
      throw source.error(
          "this is a Delta or Hudi table, whose files may hold deleted rows; export it as plain Parquet");
    }
    List<Part> parts = new ArrayList<>();
    for (Path file : filesIn(folder, 0)) {
      Path inside = folder.relativize(file);
      if (!isParquet(file)) {
        throw source.error("'%s' is no Parquet file; move it out of the folder".formatted(inside));
      }
      parts.add(new Part(file, "the part '" + inside + "'", partitionOf(inside)));
    }
    return parts;
  }

  /** Writers keep their own records under names that start with _ or a dot. */
  private static List<Path> filesIn(Path folder, int depth) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.sorted(Comparator.comparing(Part::sortKey)).toList()) {
        String name = String.valueOf(entry.getFileName());
        if (name.contains("=") && Files.isDirectory(entry) && depth < DEEPEST_PARTITION) {
          files.addAll(filesIn(entry, depth + 1));
        } else if (!name.startsWith("_") && !name.startsWith(".") && !isSpecial(entry)) {
          files.add(entry);
        }
      }
    }
    return files;
  }

  /** Opening a pipe would wait for ever. */
  private static boolean isSpecial(Path entry) {
    return Files.exists(entry) && !Files.isRegularFile(entry) && !Files.isDirectory(entry);
  }

  /** Puts part-2 before part-10. */
  private static String sortKey(Path entry) {
    return DIGITS
        .matcher(String.valueOf(entry.getFileName()))
        .replaceAll(number -> "0".repeat(WIDEST_NUMBER - number.group().length()) + number.group());
  }

  private static Map<String, String> partitionOf(Path inside) {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int level = 0; level < inside.getNameCount() - 1; level++) {
      String[] pair = inside.getName(level).toString().split("=", 2);
      cells.put(unescaped(pair[0]), pair[1].equals(NULL_PARTITION) ? "" : unescaped(pair[1]));
    }
    return cells;
  }

  private static String unescaped(String name) {
    return ESCAPES
        .matcher(name)
        .replaceAll(escapes -> Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), UTF_8)));
  }
}
