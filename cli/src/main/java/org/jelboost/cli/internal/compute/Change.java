package org.jelboost.cli.internal.compute;

import java.util.Locale;
import org.jelboost.stats.drift.ShapeChange;

/** In what way a column drifted. */
enum Change {
  UNCHANGED,
  SHIFTED_AND_RESCALED,
  CHANGED_IN_SHAPE,
  CHANGED_IN_LABELS,
  CHANGED_IN_MISSING,

  /** In a way that the values are too few or too tied to show. */
  CHANGED;

  static Change of(ShapeChange.Verdict verdict) {
    return switch (verdict) {
      case UNCHANGED -> UNCHANGED;
      case SHIFTED_AND_RESCALED -> SHIFTED_AND_RESCALED;
      case CHANGED_IN_SHAPE -> CHANGED_IN_SHAPE;
      case UNCLEAR -> CHANGED;
    };
  }

  /** The name in JSON. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
