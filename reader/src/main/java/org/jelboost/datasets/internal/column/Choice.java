package org.jelboost.datasets.internal.column;

import org.jelboost.data.Column;
import org.jelboost.datasets.internal.MissingWords;
import org.jspecify.annotations.Nullable;

/**
 * A column to read.
 *
 * @param name its name in the table
 * @param position its place in the file, from 0
 * @param byName whether the caller asked for it by name
 * @param expected the model's column of this name, if any
 */
public record Choice(
    Field field,
    String name,
    int position,
    ColumnType type,
    boolean byName,
    boolean isTarget,
    @Nullable Column expected) {

  /** Whether the caller counts on finding it in the table. */
  public boolean required() {
    return byName || isTarget;
  }

  /** The reader for the column's cells, whose result may still need {@link Conversions}. */
  public ColumnReader reader(Habits habits) {
    Reading remembered = expected == null ? Reading.NONE : new Reading(expected.reading());
    Place place = new Place(field.name(), missingWords(remembered, habits), habits);
    ColumnType written = writtenAs(remembered);
    if (field.declared() == ColumnType.DATE) {
      return DateColumn.declared(place, field.datePattern());
    }
    if (written == ColumnType.DATE) {
      return DateColumn.remembered(place, remembered.dateStyle());
    }
    if (field.levels() != null) {
      return new DeclaredColumn(place, field.levels());
    }
    if (written == ColumnType.NUMERIC || field.declared() == ColumnType.NUMERIC) {
      return new NumberColumn(place, remembered.numberStyle());
    }
    return written == ColumnType.NOMINAL || field.declared() == ColumnType.NOMINAL
        ? new LabelColumn(place)
        : new InferredColumn(place, required(), isTarget);
  }

  /** Classes that were written as $10 or 1,000 are read as numbers before they are matched. */
  private ColumnType writtenAs(Reading remembered) {
    NumberStyle numbers = remembered.numberStyle();
    boolean arePlainLabels = type == ColumnType.NOMINAL && numbers != null && numbers.isPlain();
    return remembered.type() == ColumnType.AS_FOUND || arePlainLabels ? type : remembered.type();
  }

  /** Words that are given replace the usual ones, but add to those that a model remembers. */
  private MissingWords missingWords(Reading remembered, Habits habits) {
    MissingWords given = habits.given().missingWords();
    Column model = expected;
    if (model == null) {
      return given == null ? MissingWords.USUAL : given;
    }
    MissingWords known = remembered.missingWords().except(word -> model.indexOf(word) >= 0);
    return given == null ? known : known.and(given);
  }
}
