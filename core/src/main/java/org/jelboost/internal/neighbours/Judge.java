package org.jelboost.internal.neighbours;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.internal.geometry.Embedding;
import org.jelboost.internal.geometry.Point;
import org.jelboost.internal.geometry.Spread;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.SettingValues;

/** What is learned from a table in order to rate labels, its own or those of other rows. */
public final class Judge {
  private final Column target;
  private final int[] members;
  private final Embedding embedding;
  private final Kinship kinship;
  private final Voters voters;
  private final double[] classFactors;
  private final List<RareClasses.Allowance> allowances;

  /** {@code settings} has a value for those of {@link BoostSettings#LABEL_CONFIDENCE}. */
  public Judge(Table table, SettingValues settings, boolean published) {
    int neighbours = settings.get(BoostSettings.NEIGHBOURS);
    long seed = settings.get(CommonSettings.SEED);
    target = nominalTarget(table);
    int classes = target.levels().size();
    int[] labels = labelsOf(table);
    members = shuffledMembers(table, labels, seed);
    Spread spread = published ? Spread.STANDARD_DEVIATION : Spread.TYPICAL_DEPARTURE;
    DateView dates = published ? DateView.INSTANT : DateView.TREND_AND_CYCLES;
    embedding = Embedding.fit(table, members, spread, dates);
    Point[] points = embedding.points(table.select(members));
    int[] memberLabels = Arrays.stream(members).map(row -> labels[row]).toArray();
    StudyDesign design = table.design().select(members);
    kinship = new Kinship(design, memberLabels, classes, neighbours);
    voters =
        new Voters(
            new NeighbourIndex(
                points, kinship, seed, Workers.of(settings.get(CommonSettings.THREADS))),
            memberLabels,
            kinship.barredFor(design, memberLabels),
            Arrays.stream(members).mapToDouble(table::weight).toArray(),
            published
                ? Collections.nCopies(classes, new Voters.Terms(neighbours, true))
                    .toArray(Voters.Terms[]::new)
                : RareClasses.terms(kinship.seatsByClass(memberLabels), neighbours));
    allowances =
        published
            ? Collections.nCopies(classes, RareClasses.Allowance.NONE)
            : RareClasses.allowances(voters);
    classFactors = new double[classes];
    Arrays.fill(classFactors, 1);
    settings.find(BoostSettings.NOISE_RATE).ifPresent(this::weighByPriors);
  }

  /** The rows that have a label and a weight, in random order. */
  public int[] members() {
    return members.clone();
  }

  public List<String> classes() {
    return target.levels();
  }

  /** The verdicts on the table that this judge learned from; no row votes on itself. */
  public Verdict[] onOwnRows(Table table) {
    int[] labels = labelsOf(table);
    Verdict[] verdicts = onRows(table, labels, labelled(labels).filter(r -> table.weight(r) == 0));
    for (int member = 0; member < members.length; member++) {
      verdicts[members[member]] = verdict(voters.voteOn(member));
    }
    return verdicts;
  }

  public Verdict[] onNewRows(Table table) {
    int[] labels = labelsOf(table);
    return onRows(table, labels, labelled(labels));
  }

  private Verdict[] onRows(Table table, int[] labels, IntStream chosen) {
    int[] rows = chosen.toArray();
    int[] theirLabels = Arrays.stream(rows).map(row -> labels[row]).toArray();
    Vote[] votes =
        voters.votesOn(
            embedding.points(table.select(rows)),
            theirLabels,
            kinship.barredFor(table.design().select(rows), theirLabels));
    Verdict[] verdicts = new Verdict[labels.length];
    Arrays.fill(verdicts, Verdict.UNLABELLED);
    for (int i = 0; i < rows.length; i++) {
      verdicts[rows[i]] = verdict(votes[i]);
    }
    return verdicts;
  }

  private Verdict verdict(Vote cast) {
    Vote vote = cast.reweighted(classFactors);
    double confidence = allowances.get(vote.label()).confidence(vote.agreement());
    int suggestion = confidence < 0.5 ? vote.winner() : vote.label();
    return new Verdict(confidence, vote.label(), suggestion, vote::support);
  }

  /**
   * Turns votes into Bayes's rule: a class's votes over its kept weight estimate its density, and
   * its share of the labels, less the share flipped into it, is proportional to its prior.
   */
  private void weighByPriors(double noiseRate) {
    double[] observed = voters.classWeights();
    double[] kept = voters.keptClassWeights();
    double total = Arrays.stream(observed).sorted().sum();
    long others = Math.max(1, Arrays.stream(observed).filter(weight -> weight > 0).count() - 1);
    for (int c = 0; c < classFactors.length; c++) {
      // A class that is rarer than the noise alone would make it keeps the prior of one row.
      double prior = Math.max(observed[c] / total - noiseRate / others, 1.0 / members.length);
      classFactors[c] = kept[c] == 0 ? 0 : prior * total / kept[c];
    }
  }

  /** The labels of a table as indexes of this judge's classes; −1 where missing. */
  private int[] labelsOf(Table table) {
    List<String> levels = nominalTarget(table).levels();
    int[] classOfLevel = levels.stream().mapToInt(target::indexOf).toArray();
    double[] cells = table.target().toArray();
    int[] labels = new int[cells.length];
    for (int row = 0; row < cells.length; row++) {
      labels[row] = Double.isNaN(cells[row]) ? -1 : classOfLevel[(int) cells[row]];
      if (labels[row] < 0 && !Double.isNaN(cells[row])) {
        throw new InvalidInputException(
            "row %d has the label '%s', but the audited classes are %s"
                .formatted(row + 1, levels.get((int) cells[row]), Checks.listed(classes())));
      }
    }
    return labels;
  }

  /** Shuffled, so that equally near rows are not chosen by their place in a sorted file. */
  private static int[] shuffledMembers(Table table, int[] labels, long seed) {
    int[] rows = labelled(labels).filter(row -> table.weight(row) > 0).toArray();
    if (rows.length == 0) {
      throw new InvalidInputException(
          "label confidence needs a row with a label and a weight above 0, but there is none");
    }
    return ArraySampler.shuffle(Seeds.stream(seed), rows);
  }

  private static IntStream labelled(int[] labels) {
    return IntStream.range(0, labels.length).filter(row -> labels[row] >= 0);
  }

  private static Column nominalTarget(Table table) {
    Column column = table.schema().target();
    if (!column.isNominal()) {
      throw new InvalidInputException(
          "label confidence needs a nominal target, but '" + column.name() + "' is numeric");
    }
    return column;
  }
}
