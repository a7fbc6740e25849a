package org.jelboost.el;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.InvalidInputException;
import org.jelboost.el.internal.Expansion;
import org.jelboost.el.internal.Shape;
import org.jelboost.el.internal.Values;

/** The Bartlett, level-specific and Bartlett-type calibrations. */
record Corrections(Calibration calibration, Question question, double gamma, Reference limit) {
  private static final int LEAST_FOR_ESTIMATORS = 5;

  /** Corrects {@code limit}, the χ² calibration. */
  static Reference of(LikelihoodSettings settings, Question question, Reference limit) {
    Calibration calibration = settings.calibration();
    double gamma = settings.discrepancy().cressieReadFor("calibration " + calibration).gamma();
    return new Corrections(calibration, question, gamma, limit).reference();
  }

  private Reference reference() {
    Values values = valuesAt(question.centre());
    if (values.whitened().dimension() == 0) {
      return limit; // Constant data have no moments to correct by.
    }
    return switch (calibration) {
      case LEVEL_SPECIFIC, LEVEL_SPECIFIC_AS_PUBLISHED -> levelSpecific(values);
      default -> bartlettType(Expansion.of(Shape.plain(values), gamma));
    };
  }

  private Reference levelSpecific(Values values) {
    if (values.weight() < LEAST_FOR_ESTIMATORS) {
      return Reference.refused("the level-specific correction needs at least 5 observations");
    }
    Shape shape = Shape.estimated(values);
    Expansion expansion =
        calibration == Calibration.LEVEL_SPECIFIC
            ? Expansion.of(shape, gamma)
            : Expansion.asPublished(shape, gamma);
    double critical = limit.critical() * (1 + expansion.excess(limit.critical()));
    return corrected(critical, finite(expansion::monotone), new ArrayList<>());
  }

  private Reference bartlettType(Expansion expansion) {
    Reference.Adjustment adjustment =
        switch (calibration) {
          case BARTLETT -> finite(expansion::scaled);
          case CORDEIRO_FERRARI -> finite(x -> Math.max(0, x * (1 - expansion.excess(x))));
          case EXPONENTIAL -> finite(x -> x * Math.exp(-expansion.excess(x)));
          case CHANDRA_MUKERJEE ->
              (x, hypothesis) ->
                  Double.isFinite(x)
                      ? Expansion.chandraMukerjee(x, valuesAt(hypothesis), gamma)
                      : x;
          default -> finite(expansion::monotone);
        };
    List<String> warnings = new ArrayList<>();
    if (calibration != Calibration.MONOTONE) {
      if (gamma == -1 && calibration != Calibration.CHANDRA_MUKERJEE) {
        double factor = adjustment.apply(1, question.centre());
        return corrected(limit.critical() / factor, adjustment, warnings);
      }
      warnings.add(
          "calibration %s can accept a grossly false hypothesis; limits come from the monotone form"
              .formatted(calibration));
    }
    return corrected(expansion.monotoneInverse(limit.critical()), adjustment, warnings);
  }

  private Reference corrected(
      double critical, Reference.Adjustment adjustment, List<String> warnings) {
    if (!(critical > 0 && Double.isFinite(critical))) {
      return Reference.refused("the data are too few or too skewed for calibration " + calibration);
    }
    if (gamma < -1) {
      warnings.add("for gamma below -1 the correction lowers the coverage");
    }
    return new Reference(critical, adjustment, limit.tail(), warnings, "");
  }

  private static Reference.Adjustment finite(DoubleUnaryOperator form) {
    return (x, hypothesis) -> Double.isFinite(x) ? form.applyAsDouble(x) : x;
  }

  private Values valuesAt(double[] hypothesis) {
    return question
        .values(hypothesis)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "calibration %s needs one sample, no nuisance parameter and no extra equation"
                        .formatted(calibration)));
  }
}
