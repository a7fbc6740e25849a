package org.jelboost.el;

import java.util.function.ToDoubleFunction;
import org.jelboost.el.internal.Crossing;
import org.jelboost.el.internal.Matrices;
import org.jelboost.el.internal.Profile;

/** Calibrates the statistic of a question, and inverts it if there is one parameter. */
final class Answer {
  /** Above this share of the way, 2n(1/share − 1) would lose its digits. */
  private static final double NEARLY_ALL = 0.999;

  private Answer() {}

  /** Fills in the tests, the interval or region, and the status. */
  static EstimateBuilder fill(
      EstimateBuilder result, LikelihoodSettings settings, Question question) {
    Reference reference = Reference.of(settings, question);
    fillTests(result, settings, question, reference);
    if (!reference.refusal().isEmpty() || question.centre().length > 1) {
      return result;
    }
    double centre = question.centre()[0];
    Profile profile =
        new Profile(
            theta -> question.statistic(new double[] {theta}),
            centre,
            question.scale(),
            question.least(),
            question.most(),
            settings.discrepancy().isMonotone());
    double z = Math.sqrt(reference.critical());
    double stretch = settings.variant() == Variant.EXTENDED ? z * z / (2 * question.size()) : 0;
    return result
        .centre(centre)
        .interval(
            stretched(profile.lower(z), centre, stretch),
            stretched(profile.upper(z), centre, stretch));
  }

  /** As {@link #fill}, without the search for limits. */
  static EstimateBuilder fillTests(
      EstimateBuilder result, LikelihoodSettings settings, Question question, Reference reference) {
    result.degreesOfFreedom(question.degreesOfFreedom());
    if (!reference.refusal().isEmpty()) {
      return result.status(Status.UNDEFINED, reference.refusal());
    }
    if (question.degreesOfFreedom() == 0) {
      result.status(Status.DEGENERATE, "the data show no variation");
    }
    reference.warnings().forEach(result::warning);
    ToDoubleFunction<double[]> raw =
        settings.variant() == Variant.EXTENDED
            ? each -> extended(question, each)
            : question::statistic;
    return result
        .jointStatistic(each -> reference.adjustment().apply(raw.applyAsDouble(each), each))
        .region(each -> raw.applyAsDouble(each) <= reference.critical())
        .tail(reference.tail());
  }

  private static double stretched(double limit, double centre, double stretch) {
    return stretch == 0 ? limit : limit + stretch * (limit - centre);
  }

  /** ℓ at the share s of the way to the hypothesis for which s(1 + ℓ/(2n)) = 1. */
  private static double extended(Question question, double[] hypothesis) {
    if (question.scale() == 0) {
      return question.statistic(hypothesis);
    }
    double twice = 2 * question.size();
    double share =
        Crossing.find(s -> s * (1 + partWay(question, hypothesis, s) / twice) - 1, 0, 1, 1);
    return share > NEARLY_ALL ? partWay(question, hypothesis, share) : twice * (1 / share - 1);
  }

  private static double partWay(Question question, double[] hypothesis, double share) {
    double[] centre = question.centre();
    return question.statistic(Matrices.step(centre, share, Matrices.step(hypothesis, -1, centre)));
  }
}
