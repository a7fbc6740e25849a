package org.jelboost.formats.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.format.OpenFile;
import org.jelboost.datasets.internal.format.Rows;

/**
 * The columns that a LIBSVM file's indexes stand for: the features, perhaps the qid, and the label.
 *
 * @param first the index of the first feature, 0 or 1
 */
record LibsvmColumns(int first, List<String> features, boolean hasQuery, String label) {
  private static final String PREFIX = "f";
  private static final String QUERY = "qid";
  private static final String LABEL = "label";
  private static final Pattern NAME = Pattern.compile(PREFIX + "(0|[1-9]\\d{0,5})");

  /** Leaves room for index 0, the qid and the label. */
  private static final int HIGHEST_INDEX = Limits.COLUMNS - 3;

  /** What a first pass over the file finds. */
  static final class Extent {
    private int first = 1;
    private int last;
    private long lineOfLast;
    private boolean hasQuery;

    void add(LibsvmRow row) {
      hasQuery |= !Double.isNaN(row.query());
      if (row.size() > 0) {
        first = Math.min(first, row.index(0));
        if (row.index(row.size() - 1) > last) {
          last = row.index(row.size() - 1);
          lineOfLast = row.line();
        }
      }
    }
  }

  static LibsvmColumns of(Extent extent, OpenFile file) {
    Schema model = file.model();
    if (model == null) {
      if (extent.last > HIGHEST_INDEX) {
        throw file.source()
            .error(
                extent.lineOfLast,
                "the index %s is more than the limit of %s".formatted(extent.last, HIGHEST_INDEX));
      }
      // A qid is no feature, so it is there only for a caller who names it.
      boolean hasQuery = extent.hasQuery && file.requiredColumns().contains(QUERY);
      return new LibsvmColumns(extent.first, numbered(extent.first, extent.last), hasQuery, LABEL);
    }
    List<String> names = model.features().stream().map(Column::name).toList();
    String label = model.hasTarget() ? model.target().name() : LABEL;
    return names.stream().allMatch(name -> name.equals(QUERY) || NAME.matcher(name).matches())
        ? byName(extent, names, label, file.source())
        : byPosition(extent, model.features(), label, file.source());
  }

  private static List<String> numbered(int first, int last) {
    return IntStream.rangeClosed(first, last).mapToObj(index -> PREFIX + index).toList();
  }

  /** For a model that knows its features by their indexes. The file need not have them all. */
  private static LibsvmColumns byName(
      Extent extent, List<String> known, String label, Source source) {
    int last =
        known.stream()
            .filter(name -> !name.equals(QUERY))
            .mapToInt(name -> Integer.parseInt(name.substring(PREFIX.length())))
            .max()
            .orElse(0);
    if (extent.last > last) {
      source.warn(
          extent.lineOfLast,
          "the model's indexes end at %s, so those up to %s were ignored"
              .formatted(last, extent.last));
    }
    if (extent.first == 0 && !known.contains(PREFIX + 0)) {
      source.warn(
          "the model has no index 0, so it was ignored; if this file counts from 0 and the training file from 1, the results are wrong");
    }
    return new LibsvmColumns(0, numbered(0, last), extent.hasQuery, label);
  }

  /** For a model that was trained on named columns. */
  private static LibsvmColumns byPosition(
      Extent extent, List<Column> features, String label, Source source) {
    for (Column feature : features) {
      if (feature.isNominal() || feature.isDate()) {
        throw source.error(
            "a LIBSVM file has only numbers, but the model's column %s has labels or dates"
                .formatted(CellText.quoted(feature.name())));
      }
    }
    if (extent.last - extent.first >= features.size()) {
      throw source.error(
          extent.lineOfLast,
          "the indexes run from %s to %s, but the model has only %s features"
              .formatted(extent.first, extent.last, features.size()));
    }
    List<String> names = features.stream().map(Column::name).toList();
    source.warn(
        "the indexes were taken for the model's features in order, with %s for %s"
            .formatted(extent.first, CellText.quoted(names.get(0))));
    return new LibsvmColumns(extent.first, names, extent.hasQuery && !names.contains(QUERY), label);
  }

  List<String> names() {
    List<String> names = new ArrayList<>(features);
    if (hasQuery) {
      names.add(QUERY);
    }
    names.add(label);
    return names;
  }

  void copy(LibsvmRow row, Rows rows) {
    rows.startRow(row.line());
    int position = features.size();
    for (int pair = 0; pair < row.size() && row.index(pair) - first < position; pair++) {
      rows.number(row.index(pair) - first, row.value(pair));
    }
    if (hasQuery) {
      rows.number(position++, row.query());
    }
    rows.number(position, row.label());
    rows.endRow();
  }
}
