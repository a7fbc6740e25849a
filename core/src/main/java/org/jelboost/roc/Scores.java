package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.el.internal.Instability;
import org.jelboost.internal.Checks;
import org.jelboost.internal.PositiveLabel;
import org.jelboost.model.ClassificationModel;
import org.jspecify.annotations.Nullable;

/**
 * One model's predictions beside the true classes: the input of every {@link RocMeasure}.
 *
 * <p>Pass the cases as they come. One whose class is −1 (missing) or whose weight is 0 is left out;
 * one with a NaN score is left out and counted in a warning. Only the order of scores matters:
 * infinite ones rank, and only equal ones tie. Instances are immutable and copy their arguments.
 */
public final class Scores {
  /** In place of the positive label, when the caller must name one. */
  private static final String TO_BE_NAMED = "\0";

  private final Cases cases;
  private final List<Run> runs;

  /** None, or the two runs that show how stable the learner is. */
  private final List<Run> replicas;

  private final @Nullable String positive;
  private final @Nullable List<String> order;

  private Scores(
      Cases cases,
      List<Run> runs,
      List<Run> replicas,
      @Nullable String positive,
      @Nullable List<String> order) {
    this.cases = cases;
    this.runs = runs;
    this.replicas = replicas;
    this.positive = positive;
    this.order = order;
  }

  private Scores(Cases cases, Run run) {
    this(cases, List.of(run), List.of(), null, null);
  }

  /**
   * One array of scores for each class, in the order in which scores should rise: negatives and
   * then positives, or three or more ordered classes.
   */
  public static Scores ofClasses(double[]... classes) {
    Checks.atLeast("the number of classes", classes.length, 2);
    List<String> labels =
        classes.length == 2
            ? List.of("negative", "positive")
            : IntStream.rangeClosed(1, classes.length).mapToObj(Integer::toString).toList();
    double[] scores = new double[Arrays.stream(classes).mapToInt(each -> each.length).sum()];
    int[] classOfCase = new int[scores.length];
    for (int label = 0, from = 0; label < classes.length; from += classes[label++].length) {
      System.arraycopy(classes[label], 0, scores, from, classes[label].length);
      Arrays.fill(classOfCase, from, from + classes[label].length, label);
    }
    return single(Cases.of(labels, classOfCase), scores)
        .withPositive(labels.get(classes.length - 1));
  }

  /**
   * One score for each case, higher for the {@linkplain #positive() positive} class or rising along
   * the {@linkplain #order() order}.
   *
   * @param classes each case's true class, as an index into {@code labels}
   */
  public static Scores of(List<String> labels, int[] classes, double[] scores) {
    return single(Cases.of(labels, classes.clone()), scores.clone());
  }

  /** One score for each row of a table, which supplies the classes, weights and design. */
  public static Scores of(Table table, double[] scores) {
    return single(Cases.of(table), scores.clone());
  }

  /** A model's log odds for the rows of a table. Classes are matched by name. */
  public static Scores of(ClassificationModel model, Table table) {
    Cases truth = Cases.of(table);
    List<String> labels =
        Stream.concat(model.classes().stream(), truth.labels().stream()).distinct().toList();
    double[][] rows = model.logOdds(table);
    int known = model.classes().size();
    for (int i = 0; known < labels.size() && i < rows.length; i++) {
      rows[i] = Arrays.copyOf(rows[i], labels.size());
      Arrays.fill(rows[i], known, labels.size(), Double.NEGATIVE_INFINITY);
    }
    int[] byName = truth.labels().stream().mapToInt(labels::indexOf).toArray();
    return perClass(Run.Kind.LOG_ODDS, truth.regroup(labels, byName), rows);
  }

  /**
   * For each case, the probability of each label. Other scores that rise with a label's probability
   * serve as well, except for {@link Vus}.
   *
   * @param classes each case's true class, as an index into {@code labels}
   */
  public static Scores ofProbabilities(List<String> labels, int[] classes, double[][] rows) {
    return perClass(Run.Kind.PROBABILITIES, Cases.of(labels, classes.clone()), rows);
  }

  /** For each row of a table, the probability of each level of its target. */
  public static Scores ofProbabilities(Table table, double[][] rows) {
    return perClass(Run.Kind.PROBABILITIES, Cases.of(table), rows);
  }

  /**
   * For each case, log(p / (1 − p)) of each label. Prefer these to probabilities, which make false
   * ties where they round to 0 or 1.
   */
  public static Scores ofLogOdds(List<String> labels, int[] classes, double[][] rows) {
    return perClass(Run.Kind.LOG_ODDS, Cases.of(labels, classes.clone()), rows);
  }

  /** For each row of a table, log(p / (1 − p)) of each level of its target. */
  public static Scores ofLogOdds(Table table, double[][] rows) {
    return perClass(Run.Kind.LOG_ODDS, Cases.of(table), rows);
  }

  /**
   * The repeats of a cross-validation, each with the same cases in the same order. The estimate is
   * their mean. Each of r repeats counts 1/r in the interval, which is therefore as wide as that of
   * a typical repeat. The positive label and the order are those of the first.
   */
  public static Scores ofRepeats(List<Scores> repeats) {
    Checks.atLeast("the number of repeats", repeats.size(), 1);
    Scores first = repeats.get(0);
    List<Run> runs = new ArrayList<>();
    for (Scores repeat : repeats) {
      first.cases.checkSame(repeat.cases, "a repeated cross-validation");
      if (!repeat.labels().equals(first.labels())) {
        throw new InvalidInputException(
            "repeats must declare the same labels, but they declare %s and %s"
                .formatted(first.labels(), repeat.labels()));
      }
      runs.addAll(repeat.runs);
    }
    return first.with(first.cases, runs);
  }

  private static Scores single(Cases cases, double[] scores) {
    cases.checkLength("scores", scores.length);
    return new Scores(cases, new Run(Run.Kind.SCORE, new double[][] {scores}, null));
  }

  private static Scores perClass(Run.Kind kind, Cases cases, double[][] rows) {
    return new Scores(cases, Run.ofRows(kind, cases, rows));
  }

  /**
   * Counts a case of weight k as k cases. If any weight is fractional, they are all taken as
   * {@linkplain #withSamplingWeights sampling weights}, and estimates say so.
   *
   * @throws InvalidInputException if a weight is negative or not finite
   */
  public Scores withWeights(double[] weights) {
    return with(cases.withWeights(weights, false), runs);
  }

  /** Weights whose scale means nothing, such as a survey's. Each case stays one observation. */
  public Scores withSamplingWeights(double[] weights) {
    return with(cases.withWeights(weights, true), runs);
  }

  /** Says which cases belong together. Intervals then count groups or blocks of time. */
  public Scores withDesign(StudyDesign design) {
    return with(cases.withDesign(design), runs);
  }

  /**
   * Says how stable a cross-validated learner is, which decides how much its intervals are widened.
   * Deal the cases into three parts and fit the learner to each part alone. Each case then has
   * scores from two models that did not see it. {@link org.jelboost.evaluation.SplitPlan} does
   * that.
   *
   * @param parts each case's part; all the cases of one part get {@code one} from the same model
   */
  public Scores withReplicas(Scores one, Scores other, int[] parts) {
    cases.checkLength("parts", parts.length);
    for (Scores replica : List.of(one, other)) {
      cases.checkLength("scores of a replica", replica.cases.count());
      if (!replica.labels().equals(labels())) {
        throw new InvalidInputException(
            "replicas must declare the labels %s, but one declares %s"
                .formatted(labels(), replica.labels()));
      }
    }
    int[] kept = parts.clone();
    return new Scores(
        cases,
        runs,
        List.of(one.run().withFolds(kept), other.run().withFolds(kept)),
        positive,
        order);
  }

  /**
   * Says which cross-validation fold scored each case; any numbers serve as names. Measures are
   * then computed within each fold and averaged, because scores of different models do not rank
   * against each other. Intervals are widened for the training rows that the folds share: by a
   * fixed factor unless there are {@linkplain #withReplicas replicas}, and not at all if the folds
   * follow one another in time.
   */
  public Scores withFolds(int[] folds) {
    cases.checkLength("folds", folds.length);
    if (runs.size() > 1) {
      throw new InvalidInputException("give each repeat its folds before joining the repeats");
    }
    return with(cases, List.of(run().withFolds(folds.clone())));
  }

  /** Names the class that two-class measures set against all the others. */
  public Scores withPositive(String label) {
    return new Scores(cases, runs, replicas, labels().get(cases.indexOf(label)), order);
  }

  /**
   * If more than two classes have cases, a measure of two classes then refuses these scores until
   * {@link #withPositive} names one, instead of setting the rarest against the rest.
   */
  public Scores withoutDefaultPositive() {
    boolean isOpen =
        positive == null && Arrays.stream(cases.sizes()).filter(size -> size > 0).count() > 2;
    return isOpen ? new Scores(cases, runs, replicas, TO_BE_NAMED, order) : this;
  }

  /** Orders the classes for {@link Vus}, lowest first. Every class that has cases must be named. */
  public Scores withOrder(List<String> lowestFirst) {
    boolean[] named = new boolean[labels().size()];
    for (String label : lowestFirst) {
      int index = cases.indexOf(label);
      if (named[index]) {
        throw new InvalidInputException("the order names the class '" + label + "' twice");
      }
      named[index] = true;
    }
    for (int label = 0; label < named.length; label++) {
      if (!named[label] && cases.size(label) > 0) {
        throw new InvalidInputException(
            "the order leaves out the class '" + labels().get(label) + "'");
      }
    }
    return new Scores(cases, runs, replicas, positive, List.copyOf(lowestFirst));
  }

  /** The cases at {@code indexes}, such as a subgroup. The positive label stays what it is. */
  public Scores select(int... indexes) {
    for (int index : indexes) {
      Checks.between("a case index", index, 0, cases.count() - 1);
    }
    List<Run> chosen = runs.stream().map(run -> run.select(indexes)).toList();
    return new Scores(
        cases.select(indexes),
        chosen,
        replicas.stream().map(run -> run.select(indexes)).toList(),
        settledPositive(),
        order);
  }

  /** The declared labels. */
  public List<String> labels() {
    return cases.labels();
  }

  /** The number of cases of a class. Counts add to it, and sampling weights do not. */
  public long count(String label) {
    return (long) cases.number(cases.indexOf(label));
  }

  /**
   * The positive label: the one named; else the conventional one of a conventional pair (such as 1,
   * true, yes, positive, case beside control, or sick beside healthy, in any letter case); else the
   * rarest; else the last by name.
   *
   * <p>The order in which labels are declared plays no part. Nor do labels without cases, as long
   * as two others have some.
   */
  public String positive() {
    if (TO_BE_NAMED.equals(positive)) {
      throw new InvalidInputException(
          "this measure sets one class against the rest, but the classes are %s; name one by withPositive, or use MacroAuc or Auc.perClass"
              .formatted(Checks.listed(labels())));
    }
    return settledPositive();
  }

  private String settledPositive() {
    return positive != null ? positive : PositiveLabel.of(labels(), cases.sizes());
  }

  /** The order of the classes: the one named, else that of {@link #labels()}. */
  public List<String> order() {
    return order != null ? order : labels();
  }

  Cases cases() {
    return cases;
  }

  /** Each repeat on its own. */
  List<Scores> repeats() {
    return runs.stream().map(run -> with(cases, List.of(run))).toList();
  }

  /** Each replica on its own, with its parts as folds. */
  List<Scores> replicas() {
    return replicas.stream().map(run -> with(cases, List.of(run))).toList();
  }

  /** Whether these come from folds whose errors are correlated. */
  boolean isCrossValidated() {
    int[] folds = run().folds();
    return folds != null && Instability.affects(folds, cases.design());
  }

  /** The predictions of a single repeat. */
  Run run() {
    return runs.get(0);
  }

  /** Other predictions with the positive label and order that were named for these, if any. */
  Scores with(Cases otherCases, List<Run> otherRuns) {
    return new Scores(otherCases, List.copyOf(otherRuns), replicas, positive, order);
  }

  /** These scores, with the positive label and order of {@code model} where none is named. */
  Scores following(Scores model) {
    boolean takesPositive =
        (positive == null || positive.equals(TO_BE_NAMED))
            && labels().contains(model.settledPositive());
    Scores followed = takesPositive ? withPositive(model.positive()) : this;
    boolean takesOrder = order == null && model.labels().containsAll(labels());
    return takesOrder && labels().containsAll(model.order())
        ? new Scores(cases, runs, replicas, followed.positive, model.order())
        : followed;
  }

  /** Whether each case has a score for each class, rather than a single one. */
  public boolean hasScoreForEachClass() {
    return runs.stream().noneMatch(run -> run.kind() == Run.Kind.SCORE);
  }

  void checkScoreForEachClass() {
    if (!hasScoreForEachClass()) {
      throw new InvalidInputException(
          "an AUC for each class needs a score for each class, but each case has only one score");
    }
  }

  /** The cases that would take part but for a NaN. */
  BitSet unscored() {
    BitSet withNaN = new BitSet();
    runs.forEach(run -> run.markUnscored(withNaN));
    BitSet unscored = new BitSet();
    withNaN.stream().filter(cases::takesPart).forEach(unscored::set);
    return unscored;
  }

  Scores without(BitSet dropped) {
    return dropped.isEmpty()
        ? this
        : new Scores(cases.without(dropped), runs, replicas, settledPositive(), order);
  }

  @Override
  public String toString() {
    return "Scores(" + cases.count() + " cases of " + Checks.listed(labels()) + ")";
  }
}
