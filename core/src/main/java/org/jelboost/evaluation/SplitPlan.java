package org.jelboost.evaluation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Folds;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.internal.split.FoldLoop;
import org.jelboost.model.FitListener;
import org.jelboost.model.Learner;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.Scores;
import org.jelboost.stats.loss.Scorecard;
import org.jelboost.svdd.Svdd;
import org.jspecify.annotations.Nullable;

/**
 * Which rows train the models, and which rows judge them. Every learner that runs under one plan
 * gets the same rows, so that the trials can be paired. Folds keep the groups of the table's {@link
 * StudyDesign} whole, and go forward in its time. Rows without a target are left out. Instances are
 * immutable.
 */
public final class SplitPlan {
  /** Fewer folds than this would cost every class too much for the sake of a tiny one. */
  private static final int LEAST_FOLDS_CHOSEN = 3;

  /** Forward folds test only the later rows, and each stretch of them should hold every class. */
  private static final int FORWARD_FOLDS = 5;

  private final Table training;
  private final Table scored;

  /** Null if the scored rows are a test set. */
  private final @Nullable CrossValidation validation;

  private final int threads;

  private SplitPlan(
      Table training, Table scored, @Nullable CrossValidation validation, int threads) {
    this.training = training;
    this.scored = scored;
    this.validation = validation;
    this.threads = threads;
  }

  /** Cross-validation with the {@linkplain #foldsFor folds that suit} the table. */
  public static SplitPlan crossValidated(Table table) {
    return crossValidated(table, CrossValidation.withDefaults().withFolds(foldsFor(table)));
  }

  /**
   * Every row is predicted, once in each repeat, by a model that has not seen it. In time order it
   * is the later half of the rows, once, by models that have seen only earlier ones.
   */
  public static SplitPlan crossValidated(Table table, CrossValidation validation) {
    Table labelled = labelled(table);
    int[] tested = FoldLoop.testedRows(validation.folds(labelled, 0));
    return new SplitPlan(
        labelled,
        tested.length == labelled.rowCount() ? labelled : labelled.select(tested),
        validation,
        1);
  }

  /** One fit, judged on other rows. Their classes are matched by name, and may include new ones. */
  public static SplitPlan tested(Table training, Table test) {
    Column known = training.schema().target();
    Column found = test.schema().target();
    if (known.isNominal() != found.isNominal()) {
      throw new InvalidInputException(
          "the target '%s' holds classes in one table and numbers in the other"
              .formatted(known.name()));
    }
    if (known.equals(found) || !known.isNominal()) {
      return new SplitPlan(labelled(training), labelled(test), null, 1);
    }
    List<String> all =
        Stream.concat(known.levels().stream(), found.levels().stream()).distinct().toList();
    Column target = Column.nominal(known.name(), all);
    Table rows = labelled(test);
    Cells labels = rows.target().map(level -> target.indexOf(found.levels().get((int) level)));
    return tested(
        training.withTarget(target, training.target().toArray()),
        rows.withTarget(target, labels.toArray()));
  }

  /**
   * Ten, or five in time order, or as many as the smallest class has rows or groups to fill.
   * Classes of one or two are left aside.
   */
  public static int foldsFor(Table table) {
    Table labelled = labelled(table);
    if (labelled.rowCount() < 2) {
      throw new InvalidInputException("one row cannot be cross-validated");
    }
    StudyDesign design = labelled.design();
    int most =
        Math.min(
            Math.max(2, Folds.most(labelled)),
            design.hasTimes() ? FORWARD_FOLDS : CrossValidation.DEFAULT_FOLDS);
    if (!labelled.schema().target().isNominal()) {
      return most;
    }
    int[] groups =
        design.hasGroups() ? design.groups() : IntStream.range(0, labelled.rowCount()).toArray();
    int[] classes =
        Arrays.stream(labelled.target().toArray()).mapToInt(label -> (int) label).toArray();
    Buckets rows = Buckets.of(classes, labelled.schema().target().levels().size());
    return IntStream.range(0, rows.count())
        .map(
            label ->
                (int)
                    Arrays.stream(rows.get(label))
                        .map(row -> groups[row])
                        .distinct()
                        .limit(most + 2L)
                        .count())
        .filter(count -> count >= LEAST_FOLDS_CHOSEN)
        .reduce(most, Math::min);
  }

  private static Table labelled(Table table) {
    Cells target = table.target();
    int[] rows =
        IntStream.range(0, target.size()).filter(row -> !Double.isNaN(target.get(row))).toArray();
    Checks.atLeast("the number of rows with a target", rows.length, 1);
    return rows.length == target.size() ? table : table.select(rows);
  }

  /**
   * Runs up to this many folds at once; 0 means one for each core. The default is 1, as a fitter
   * need not be safe to share between threads. Results do not depend on it.
   */
  public SplitPlan withThreads(int count) {
    return new SplitPlan(training, scored, validation, Workers.checkThreads(count));
  }

  /** The rows that models may learn from. */
  public Table training() {
    return training;
  }

  /** The rows that get predictions. */
  public Table scored() {
    return scored;
  }

  /** Fits and predicts with one of jelboost's learners. */
  public Trial run(String name, Learner<?> learner) {
    return run(name, learner, FitListener.NONE);
  }

  /** As {@link #run(String, Learner)}, telling {@code listener} of each fit done. */
  public Trial run(String name, Learner<?> learner, FitListener listener) {
    // Left to itself, L-SVDD could take another label as normal in each fold.
    Learner<?> settled =
        learner instanceof Svdd svdd
            ? svdd.normalLabelIn(training).map(svdd::withNormalLabel).orElse(svdd)
            : learner;
    return runFitter(name, Fitter.of(settled), listener);
  }

  /**
   * Fits and predicts with a model of any library, telling {@code listener} of each fit done.
   *
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public Trial runFitter(String name, Fitter fitter, FitListener listener) {
    BiFunction<Table, Table, Trial.Part> work =
        (seen, unseen) -> Trial.Part.of(fitter, seen, unseen);
    if (validation == null) {
      Trial.Part only = work.apply(training, scored);
      Checks.sameLength(only.predictions().values().length, "predictions", scored.rowCount());
      listener.stepDone(1, 1);
      return new Trial(name, this, fitter, List.of(only), OutOfFold.ofTest(only.predictions()));
    }
    List<FoldLoop.Pass<Trial.Part>> passes = passes(validation, work, listener);
    return new Trial(
        name,
        this,
        fitter,
        passes.stream().flatMap(pass -> pass.parts().stream()).toList(),
        OutOfFold.of(
            passes,
            replicas(validation, work),
            pass -> Predictions.join(pass, Trial.Part::predictions)));
  }

  /**
   * Fits and predicts for a library whose predictions are objects of its own.
   *
   * @param predict given training and test rows, makes a prediction for each test row
   * @param read turns a prediction for each of the {@linkplain #scored() scored} rows into scores
   */
  public <P> Scores scores(
      BiFunction<Table, Table, List<P>> predict, Function<List<P>, Scores> read) {
    return outOfFold(predict).scores(read);
  }

  /** As {@link #scores}, for the losses of each named output. The first repeat is read first. */
  public <P> Map<String, Scorecard> scorecards(
      BiFunction<Table, Table, List<P>> predict, Function<List<P>, Map<String, Scorecard>> read) {
    OutOfFold<Map<String, Scorecard>> all = outOfFold(predict).map(read);
    Map<String, Scorecard> joined = new LinkedHashMap<>(all.repeats().get(0));
    joined.replaceAll(
        (name, first) -> all.scorecard(each -> Objects.requireNonNull(each.get(name))));
    return joined;
  }

  private <P> OutOfFold<List<P>> outOfFold(BiFunction<Table, Table, List<P>> predict) {
    return validation == null
        ? OutOfFold.ofTest(predict.apply(training, scored))
        : OutOfFold.of(
            passes(validation, predict, FitListener.NONE),
            replicas(validation, predict),
            pass -> pass.byRow(part -> part));
  }

  private <R> List<FoldLoop.Pass<R>> passes(
      CrossValidation dealer, BiFunction<Table, Table, R> work, FitListener listener) {
    return new FoldLoop(Workers.of(threads), listener)
        .run(training, dealer.repeats(), repeat -> dealer.folds(training, repeat), work);
  }

  private <R> List<FoldLoop.Pass<R>> replicas(
      CrossValidation dealer, BiFunction<Table, Table, R> work) {
    return dealer.wantsReplicas()
        ? new FoldLoop(Workers.of(threads), FitListener.NONE)
            .replicas(training, dealer.seed(), work)
        : List.of();
  }

  /** What makes this plan's results look better than they will be on new rows. */
  public List<String> warnings() {
    return validation == null
        ? Stream.concat(
                Overlap.between(training.design(), scored.design()).stream(),
                UndeclaredDesign.between(training, scored).stream())
            .toList()
        : UndeclaredDesign.in(training);
  }

  Optional<CrossValidation> validation() {
    return Optional.ofNullable(validation);
  }
}
