package org.jelboost.tribuo;

import java.util.List;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Quantity;
import org.jelboost.roc.CrossValidation;
import org.jspecify.annotations.Nullable;

/**
 * The choices of a {@link RocEvaluator}. The band's ends are set one at a time, so they are kept.
 */
record RocSettings(
    Measures measures,
    double minFpr,
    double maxFpr,
    @Nullable CrossValidation validation,
    DesignSource design) {
  static final RocSettings DEFAULTS =
      new RocSettings(Measures.withDefaults(), 0, 1, null, DesignSource.NONE);

  RocSettings withBand(double from, double to) {
    return new RocSettings(measures.withPartialAuc(from, to), from, to, validation, design);
  }

  RocSettings with(Measures other) {
    return new RocSettings(other, minFpr, maxFpr, validation, design);
  }

  RocSettings with(CrossValidation other) {
    return new RocSettings(measures, minFpr, maxFpr, other, design);
  }

  RocSettings with(DesignSource other) {
    return new RocSettings(measures, minFpr, maxFpr, validation, other);
  }

  /** The measures to report, the main one first. */
  List<Quantity> quantitiesFor(int classes) {
    return measures.rocQuantities().stream()
        .filter(
            quantity ->
                switch (quantity.metric()) {
                  case VUS -> !measures.order().isEmpty();
                  case AUC -> classes <= 2 || measures.positive().isPresent();
                  case AUC_MACRO -> classes > 2;
                  default -> true;
                })
        .toList();
  }
}
