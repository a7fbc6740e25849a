package org.jelboost.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.internal.Checks;

/** The real data sets bundled in this jar. {@link #credits()} gives their sources and licences. */
public final class Datasets {
  private static final List<BundledSet> CATALOGUE =
      text("catalogue.txt").lines().skip(1).map(BundledSet::new).toList();

  private Datasets() {}

  /** Every bundled set. */
  public static List<BundledSet> catalogue() {
    return CATALOGUE;
  }

  /** The bundled set called {@code name}, if there is one. */
  public static Optional<BundledSet> find(String name) {
    return CATALOGUE.stream().filter(set -> set.name().equals(name)).findFirst();
  }

  /**
   * The set called {@code name}, with its target set.
   *
   * @throws InvalidInputException listing the names if there is no such set
   */
  public static Table load(String name) {
    return TableReader.withDefaults().read(openArff(name), name).table();
  }

  /**
   * The set's ARFF text in UTF-8, which Weka's {@code DataSource.read} accepts. The target is the
   * last attribute. The caller closes the stream.
   *
   * @throws InvalidInputException listing the names if there is no such set
   */
  public static InputStream openArff(String name) {
    if (find(name).isEmpty()) {
      throw new InvalidInputException(
          "there is no bundled data set '%s'; the sets are %s"
              .formatted(name, Checks.listed(CATALOGUE.stream().map(BundledSet::name).toList())));
    }
    return open(name + ".arff");
  }

  /** Who made each set, its licence and how it was changed, in Markdown. */
  public static String credits() {
    return text("CREDITS.md");
  }

  private static String text(String resource) {
    try (InputStream in = open(resource)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InputStream open(String resource) {
    return Objects.requireNonNull(Datasets.class.getResourceAsStream(resource), resource);
  }
}
