package org.jelboost.el.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jelboost.data.StudyDesign;
import org.jelboost.internal.Buckets;
import org.jspecify.annotations.Nullable;

/**
 * Empirical likelihood over the {@linkplain UnitTerms units} of a study design. Each of r repeats
 * of a cross-validation counts 1/r. The method is this project's, and rests on simulation.
 */
public final class UnitLikelihood {
  /** A block spans at least this many times the rows that carry the information of one. */
  private static final double BLOCK_MEMORIES = 8;

  private static final int LEAST_BLOCKS = 5;

  private static final double LONG_MEMORY = 2;
  private static final int FEW_MEMORIES = 60;

  /** The size of a t statistic from which weights count as tied to the values. */
  private static final double TIED = 2;

  /** Units count as even if a class's effective number of them is this share of their number. */
  private static final double EVEN = 0.7;

  /** Up to this share they count as wholly uneven. */
  private static final double UNEVEN = 0.4;

  /** Below this share a result warns. */
  private static final double DOUBTFUL = 0.5;

  /** Among uneven units, an unseen one may weigh this many times the heaviest. */
  private static final double HEAVIER = 1.5;

  /** The same where the weights rise towards its value. */
  private static final double HEAVIER_IF_TIED = 2.5;

  private final List<UnitTerms> terms;
  private final double estimate;
  private final double variance;
  private final double degrees;

  /** The factor on the variance for dependence that the units do not hold. */
  private final double beyondUnits;

  /**
   * With blocks, the terms of single rows and how many rows carry the information of one. A block's
   * length is arbitrary, so what may be unseen is a shorter run: the square of that memory, because
   * a sample that lacks a bad run also understates the memory.
   */
  private final @Nullable UnitTerms rows;

  private final double memory;

  private final double[] leanings;
  private final double farther;
  private final String unitName;

  /**
   * The likelihood of some repeats, in which the same cases take part.
   *
   * @param areCounts whether a weight is a number of cases; within groups or blocks it makes no
   *     difference
   */
  public UnitLikelihood(List<Contributions> repeats, StudyDesign design, boolean areCounts) {
    this(repeats, design, areCounts, Unseen.beside(repeats.get(0)));
  }

  public UnitLikelihood(
      List<Contributions> repeats, StudyDesign design, boolean areCounts, Unseen unseen) {
    Contributions first = repeats.get(0);
    Contributions tell = areCounts && !design.hasTimes() ? first : unseen.tell().get();
    farther = unseen.farther();
    unitName = design.hasGroups() ? "groups" : design.hasTimes() ? "blocks of time" : "rows";
    estimate = repeats.stream().mapToDouble(Contributions::estimate).average().orElseThrow();
    leanings = areCounts ? new double[first.classCount()] : Leanings.of(tell).tStatistics();
    List<UnitTerms> untimed =
        terms(repeats, Units.groups(first, design), areCounts && design.isIndependent());
    if (!design.hasTimes()) {
      terms = untimed;
      degrees = Double.POSITIVE_INFINITY;
      variance = variance(terms);
      beyondUnits = 1;
      rows = null;
      memory = 1;
      return;
    }
    List<UnitTerms> single =
        design.hasGroups() ? terms(repeats, Units.rows(first), false) : untimed;
    double ofRows = variance(single);
    List<UnitTerms> blocks = blocks(repeats, design, ofRows);
    boolean byGroups = design.hasGroups() && variance(untimed) > variance(blocks);
    boolean groupsFail = untimed.get(0).classInOneUnit() >= 0;
    terms = byGroups || groupsFail ? untimed : blocks;
    // Groups and blocks cross, and the rows' own variance is in both.
    variance = Math.max(variance(terms), variance(untimed) + variance(blocks) - ofRows);
    rows = byGroups || groupsFail ? null : single.get(0);
    double own = ofRows > 0 ? Math.max(1, variance(terms) / ofRows) : Double.POSITIVE_INFINITY;
    memory = Math.max(own, memory(tell, Objects.requireNonNull(terms.get(0).members)));
    beyondUnits = variance(terms) > 0 ? variance / variance(terms) : 1;
    int groups = design.hasGroups() ? design.groupNames().size() : Integer.MAX_VALUE;
    // Groups can give an interval even if all the cases are in one block.
    degrees = Math.max(1, Math.min(blocks.get(0).summary.listed(), groups) - 1);
  }

  /** The likelihood of units that are in no time order. */
  UnitLikelihood(UnitTerms units, Leanings ofCases, String unitName) {
    this.unitName = unitName;
    terms = List.of(units);
    estimate = units.estimate;
    variance = units.variance;
    degrees = Double.POSITIVE_INFINITY;
    beyondUnits = 1;
    rows = null;
    memory = 1;
    leanings = ofCases.tStatistics();
    farther = Unseen.FARTHER;
  }

  /** How many rows carry the information of one, within these units; 1 if the values are equal. */
  private static double memory(Contributions cases, Buckets units) {
    double ofRows = variance(terms(List.of(cases), Units.rows(cases), false));
    return ofRows > 0 ? variance(terms(List.of(cases), units, false)) / ofRows : 1;
  }

  /** About √N blocks, or fewer and longer ones where rows depend on others far back. */
  private static List<UnitTerms> blocks(
      List<Contributions> repeats, StudyDesign design, double ofRows) {
    Contributions first = repeats.get(0);
    int count = first.members().length;
    int usual = (int) Math.max(2, Math.round(Math.sqrt(count)));
    List<UnitTerms> blocks = terms(repeats, Units.blocks(first, design, usual), false);
    double fewer = Math.max(LEAST_BLOCKS, count / (BLOCK_MEMORIES * variance(blocks) / ofRows));
    if (fewer < usual) {
      List<UnitTerms> longer = terms(repeats, Units.blocks(first, design, (int) fewer), false);
      return longer.get(0).classInOneUnit() < 0 ? longer : blocks;
    }
    return blocks;
  }

  private static List<UnitTerms> terms(
      List<Contributions> repeats, Buckets members, boolean areCounts) {
    return repeats.stream()
        .map(cases -> UnitTerms.of(new UnitCases(cases, members, areCounts)))
        .toList();
  }

  private static double variance(List<UnitTerms> terms) {
    return terms.stream().mapToDouble(each -> each.variance).average().orElseThrow();
  }

  /** The index of a class that lies in one unit, and so allows no interval; −1 if there is none. */
  public int classInOneUnit() {
    return terms.get(0).classInOneUnit();
  }

  /** Where the interval is known to cover too little, for classes of these names. */
  public List<String> warnings(List<String> names) {
    UnitTerms each = terms.get(0);
    return IntStream.range(0, names.size())
        .filter(t -> each.effective[t] < DOUBTFUL * each.units[t])
        .mapToObj(
            t ->
                "the weight of %s is so uneven that its %d %s are worth only %d; if the heaviest cases are also the hardest, the interval can be too short"
                    .formatted(
                        names.get(t),
                        Math.round(each.units[t]),
                        unitName,
                        Math.round(each.effective[t])))
        .limit(1)
        .toList();
  }

  /** Whether a series is short beside its memory, so that a bad stretch may well be unseen. */
  public boolean isShortSeries() {
    return rows != null
        && Double.isFinite(memory)
        && memory >= LONG_MEMORY
        && rows.summary.listed() < FEW_MEMORIES * memory;
  }

  /** The cases of each unit. */
  public Buckets units() {
    return Objects.requireNonNull(terms.get(0).members);
  }

  public double estimate() {
    return estimate;
  }

  public double standardError() {
    return Math.sqrt(variance);
  }

  /** The degrees of freedom of the standard error; infinite unless there are blocks of time. */
  public double degrees() {
    return degrees;
  }

  /** How many equal, independent units would carry the information of class t. */
  public double effectiveUnits(int t) {
    return terms.get(0).effective[t];
  }

  /**
   * The statistic on the scale of χ², before any allowance for the {@link #degrees()}.
   *
   * @param reach how far towards the phantoms an unseen case may lie: 1 for all the way, 0 for none
   */
  public Profile profile(double reach, double least, double most) {
    double offset = 0;
    double slope = 0;
    for (UnitTerms each : terms) {
      offset += each.summary.offset();
      slope += each.summary.slope();
    }
    double stride =
        variance > 0 || Double.isInfinite(most - least)
            ? standardError()
            : (most - least) / effectiveUnits(0);
    return new Profile(
            theta -> statistic(reach, estimate - theta),
            estimate + offset / slope,
            stride,
            least,
            most)
        .inflated(beyondUnits);
  }

  private double statistic(double reach, double gap) {
    List<Terms> all = new ArrayList<>();
    for (UnitTerms each : terms) {
      Sample sample = each.source.sample(gap, terms.size());
      double low = sample.moments().min();
      double high = sample.moments().max();
      for (int t = 0; t < each.centres.length && reach > 0; t++) {
        double[] phantoms = each.phantoms[t];
        low = Math.min(low, phantom(each, t, phantoms[0]).at(reach, gap));
        high = Math.max(high, phantom(each, t, phantoms[1]).at(reach, gap));
      }
      all.add(new Terms(sample, 0, 1, low, high));
    }
    return ScalarSolver.solve(all).statistic();
  }

  /** The term of an unseen unit, in the two parts that {@link UnitTerms} has. */
  private record Phantom(double offset, double slope) {
    double at(double reach, double gap) {
      return reach * offset + slope * gap;
    }
  }

  private Phantom phantom(UnitTerms each, int t, double value) {
    Phantom whole = wholeUnit(each, t, value);
    if (rows == null) {
      return whole;
    }
    double part = memory * memory * wholeUnit(rows, t, value).offset / whole.offset;
    return part < 1 ? new Phantom(part * whole.offset, part * whole.slope) : whole;
  }

  /** An unseen unit of class t, all of whose cases have this value. */
  private Phantom wholeUnit(UnitTerms each, int t, double value) {
    double side = Math.signum(value - each.centres[t]);
    boolean isTied = side * leanings[t] > TIED;
    double usual = 1 / each.effective[t];
    double unevenness =
        Math.max(0, Math.min(1, (EVEN - each.effective[t] / each.units[t]) / (EVEN - UNEVEN)));
    double share =
        isTied
            ? HEAVIER_IF_TIED * each.largestShares[t]
            : usual + unevenness * (HEAVIER * each.largestShares[t] - usual);

    double offset =
        Double.isInfinite(value)
            ? (isTied ? HEAVIER_IF_TIED : 1) * farther * each.summary.farthest(side)
            : each.kappa * (value - each.centres[t]) * share;

    return new Phantom(offset, each.omegas[t] * share);
  }
}
