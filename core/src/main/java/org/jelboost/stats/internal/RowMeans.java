package org.jelboost.stats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.data.StudyDesign;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Contributions;
import org.jelboost.el.internal.MidP;
import org.jelboost.el.internal.Profile;
import org.jelboost.el.internal.UnitLikelihood;
import org.jelboost.el.internal.Unseen;

/**
 * Intervals for the mean of a value of each row, such as a loss or a hit, under a study design.
 *
 * @param areCounts whether a row's weight is a number of cases
 * @param inflation the factor on the variance for cross-validation
 */
public record RowMeans(StudyDesign design, boolean areCounts, double inflation, double level) {
  private static final String SHORT_SERIES =
      "neighbouring rows are so alike that the period holds few independent stretches, so the interval can be too short; test a longer period";

  private static final String EXTREME_LOSSES =
      "one or two extreme losses decide a mean, so its interval can be too short; larger ones may be unseen";

  /** Whether the rows are independent cases, scored by one fixed model. */
  public boolean isPlain() {
    return design.isIndependent() && areCounts && inflation == 1;
  }

  public RowMeans inflated(double factor) {
    return new RowMeans(design, areCounts, factor, level);
  }

  /**
   * The share of ones: by mid-p for independent cases, and otherwise as any mean.
   *
   * @param margins values that are greater the nearer a case came to being a one
   */
  public Estimate share(Contributions hits, double[] margins) {
    if (!(design.isIndependent() && areCounts)) {
      return mean(hits, margins, false);
    }
    double trials = Arrays.stream(hits.weights()).sum();
    double share = hits.estimate();
    if (trials == 0) {
      return undefined(share, "there are no observations");
    }
    return result("mid-p", share, MidP.profile(share * trials / inflation, trials / inflation))
        .standardError(Math.sqrt(share * (1 - share) / trials * inflation))
        .count(trials)
        .build();
  }

  /** As {@link #mean}, for the pseudo-values of a statistic that lies within ±{@code bound}. */
  public Estimate pseudoValues(Contributions values, double bound) {
    return mean(values).toBuilder().method("jel").range(-bound, bound).build();
  }

  /** The mean by bounded empirical likelihood, spanned with Student's interval. */
  public Estimate mean(Contributions values) {
    return mean(values, Unseen.beside(values), true);
  }

  /**
   * The mean of losses, or of their differences.
   *
   * @param margins values that rise with them, and may tell the cases apart more finely
   * @param hasOpenTail whether the largest losses may thin out as slowly as a power
   */
  public Estimate mean(Contributions losses, double[] margins, boolean hasOpenTail) {
    Unseen unseen = Unseen.beside(losses).withTell(() -> ranked(losses, margins));
    if (!hasOpenTail) {
      return mean(losses, unseen, false);
    }
    Tail tail = new Tail(losses, areCounts);
    Estimate mean = mean(losses, unseen.withFarther(tail.farther()), true);
    return tail.isDecidedByFew() ? mean.toBuilder().warning(EXTREME_LOSSES).build() : mean;
  }

  /** The ranks of the margins, which a few extreme ones cannot sway. */
  private static Contributions ranked(Contributions cases, double[] margins) {
    int[] members = cases.members();
    double[] ofMembers = Ranks.of(Vectors.gather(margins, members)).signSums();
    double[] ranks = new double[margins.length];
    for (int i = 0; i < members.length; i++) {
      ranks[members[i]] = ofMembers[i];
    }
    return cases.withValues(ranks);
  }

  private Estimate mean(Contributions values, Unseen unseen, boolean hasOpenTail) {
    double mean = values.estimate();
    if (Arrays.stream(values.weights()).sum() == 0) {
      return undefined(mean, "there are no observations");
    }
    UnitLikelihood units = new UnitLikelihood(List.of(values), design, areCounts, unseen);
    if (units.classInOneUnit() >= 0) {
      return undefined(mean, "an interval needs at least 2 " + unitsOf(design));
    }
    double least = values.phantoms()[0][0];
    double most = values.phantoms()[0][1];
    double error = units.standardError();
    Profile profile = units.profile(1, least, most);
    if (error > 0) {
      profile = profile.spanning(Profile.wald(mean, error, least, most));
    }
    double degrees = Math.min(units.degrees(), Math.max(1, units.effectiveUnits(0) - 1));
    List<String> warnings = new ArrayList<>(units.warnings(List.of("the table")));
    if (hasOpenTail && units.isShortSeries()) {
      warnings.add(SHORT_SERIES);
    }

    return result("bounded el", mean, profile.inflated(inflation).onDegrees(degrees))
        .standardError(error * Math.sqrt(inflation))
        .count(units.effectiveUnits(0))
        .warnings(warnings)
        .build();
  }

  /** What a design counts, in the plural. */
  public static String unitsOf(StudyDesign design) {
    if (design.hasGroups()) {
      return design.hasTimes() ? "groups and times" : "groups";
    }
    return design.hasTimes() ? "times" : "observations";
  }

  private EstimateBuilder result(String method, double value, Profile profile) {
    double z = Profile.normalQuantile(level);
    return Estimate.builder(method, level)
        .value(value)
        .range(profile.least(), profile.most())
        .interval(profile.lower(z), profile.upper(z))
        .statistic(profile.statistic());
  }

  private Estimate undefined(double value, String reason) {
    return Estimate.builder("el", level).value(value).status(Status.UNDEFINED, reason).build();
  }
}
