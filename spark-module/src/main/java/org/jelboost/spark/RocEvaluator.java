package org.jelboost.spark;

import static org.jelboost.spark.Choices.chosen;
import static org.jelboost.spark.Choices.chosenColumn;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.spark.ml.evaluation.Evaluator;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.DefaultParamsReadable;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.roc.Auc;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Vus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The exact AUC, partial AUC or VUS of any classifier's output, or a limit of its interval, for
 * Spark ML's tuning. It reads columns as {@link FrameScores} does.
 *
 * <p>With more than two classes and no {@link #positive()}, {@link #evaluate} gives the macro AUC,
 * and other two-class results are refused. Where a result is undefined, it gives −1,000,000.
 */
public final class RocEvaluator extends Evaluator implements DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  /**
   * Spark's tuning ranks NaN above every number. Unlike −∞, this can be saved, and lets the other
   * folds decide if one fold is undefined for every setting.
   */
  private static final double UNDEFINED = -1e6;

  private enum Metric {
    AUC,
    PARTIAL_AUC,
    VUS
  }

  private enum Part {
    VALUE,
    LOWER,
    UPPER;

    double of(Estimate estimate) {
      return switch (this) {
        case VALUE -> estimate.value();
        case LOWER -> estimate.lower();
        case UPPER -> estimate.upper();
      };
    }
  }

  private final String uid;

  public RocEvaluator() {
    this(Identifiable.randomUID("rocEvaluator"));
  }

  /** For Spark, which copies and loads by identifier. */
  public RocEvaluator(String uid) {
    this.uid = uid;
    setDefault(labelCol(), "label");
    setDefault(minFpr(), 0.0);
    setDefault(maxFpr(), PartialAuc.DEFAULT_MAX_FPR);
  }

  /** The reader of saved instances, which a Pipeline calls by name. */
  public static MLReader<RocEvaluator> read() {
    return new DefaultParamsReadable<RocEvaluator>() {}.read();
  }

  /** Loads what {@code save} wrote to the directory {@code path}. */
  public static RocEvaluator load(String path) {
    return read().load(path);
  }

  /** The measure with its interval, status and warnings. */
  public Estimate estimate(Dataset<?> frame) {
    RocMeasure<?> measure = measure();
    return scores(frame).analyse(shards -> estimate(shards, measure), false);
  }

  private Estimate estimate(ScoreShards shards, RocMeasure<?> measure) {
    if (lacksPositive() && shards.present().size() > 2) {
      throw new InvalidInputException(
          "the labels have the classes %s, so name one with setPositive, or rank them all with setMetricName(\"vus\"). The macro AUC needs a score for each class, and evaluate gives only its value"
              .formatted(Checks.listed(shards.present())));
    }
    return shards.estimate(measure);
  }

  private boolean lacksPositive() {
    return metric() != Metric.VUS && !isSet(positive());
  }

  @Override
  public double evaluate(Dataset<?> frame) {
    Part wanted = chosen(this, part(), Part.class).orElse(Part.VALUE);
    RocMeasure<?> measure = measure();
    boolean allowsMacro = lacksPositive() && metric() == Metric.AUC && wanted == Part.VALUE;
    List<Estimate> estimates =
        scores(frame)
            .analyse(
                shards ->
                    allowsMacro && shards.perClass() && shards.naming().labels().size() > 2
                        ? shards.aucOfEachClass()
                        : List.of(estimate(shards, measure)),
                true);
    // Spark takes a bare number, so the log is the only place for what a reader should know.
    Logger log = LoggerFactory.getLogger(RocEvaluator.class);
    estimates.stream().flatMap(each -> each.warnings().stream()).distinct().forEach(log::warn);
    OptionalDouble mean =
        estimates.stream().mapToDouble(wanted::of).filter(part -> !Double.isNaN(part)).average();
    if (mean.isEmpty()) {
      log.warn(
          "the {} is undefined and counts as {}: {}",
          measure,
          UNDEFINED,
          estimates.isEmpty() ? "no row has a label" : estimates.get(0).reason());
    }
    return mean.orElse(UNDEFINED);
  }

  private FrameScores scores(Dataset<?> frame) {
    String usual = metric() == Metric.VUS ? "probability" : "rawPrediction";
    if (chosenColumn(this, weightCol()).isPresent()
        && chosenColumn(this, samplingWeightCol()).isPresent()) {
      throw new InvalidInputException("set weightCol or samplingWeightCol, not both");
    }
    FrameScores scores =
        FrameScores.of(frame, getOrDefault(labelCol()), chosen(this, scoreCol()).orElse(usual));
    scores = chosenColumn(this, weightCol()).map(scores::withWeights).orElse(scores);
    scores =
        chosenColumn(this, samplingWeightCol()).map(scores::withSamplingWeights).orElse(scores);
    scores = chosenColumn(this, groupCol()).map(scores::withGroups).orElse(scores);
    scores = chosen(this, positive()).map(scores::withPositive).orElse(scores);
    return chosen(this, order()).map(List::of).map(scores::withOrder).orElse(scores);
  }

  private Metric metric() {
    return chosen(this, metricName()).equals(Optional.of("areaUnderROC"))
        ? Metric.AUC
        : chosen(this, metricName(), Metric.class).orElse(Metric.AUC);
  }

  private RocMeasure<?> measure() {
    return switch (metric()) {
      case AUC -> configured(Auc.withDefaults());
      case PARTIAL_AUC ->
          configured(
              PartialAuc.between((Double) getOrDefault(minFpr()), (Double) getOrDefault(maxFpr())));
      case VUS -> configured(Vus.withDefaults());
    };
  }

  private <M extends RocMeasure<M>> M configured(M measure) {
    M atLevel =
        chosen(this, level()).map(value -> measure.withLevel((Double) value)).orElse(measure);
    return chosen(this, method(), IntervalMethod.class).map(atLevel::withMethod).orElse(atLevel);
  }

  @Override
  public String uid() {
    return uid;
  }

  @Override
  public RocEvaluator copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  /** The column of true classes. */
  public Param<String> labelCol() {
    return new Param<>(this, "labelCol", "the column of true classes");
  }

  public RocEvaluator setLabelCol(String value) {
    set(labelCol(), value);
    return this;
  }

  /** The column of scores; unless set, rawPrediction, or probability for vus. */
  public Param<String> scoreCol() {
    return new Param<>(
        this,
        "scoreCol",
        "the column of scores; unless set, rawPrediction, or probability for vus");
  }

  public RocEvaluator setScoreCol(String value) {
    set(scoreCol(), value);
    return this;
  }

  /** As {@link #setScoreCol}, under the name that BinaryClassificationEvaluator has for it. */
  public RocEvaluator setRawPredictionCol(String value) {
    return setScoreCol(value);
  }

  /** The column that counts each row; fractions are taken as sampling weights. */
  public Param<String> weightCol() {
    return new Param<>(
        this,
        "weightCol",
        "the column that counts each row; fractions are taken as sampling weights");
  }

  public RocEvaluator setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }

  /** The column of weights whose scale means nothing, such as a survey's. */
  public Param<String> samplingWeightCol() {
    return new Param<>(
        this, "samplingWeightCol", "the column of weights whose scale means nothing");
  }

  public RocEvaluator setSamplingWeightCol(String value) {
    set(samplingWeightCol(), value);
    return this;
  }

  /** The column that names groups of rows, which the interval then counts. */
  public Param<String> groupCol() {
    return new Param<>(
        this, "groupCol", "the column that names groups of rows, which the interval then counts");
  }

  public RocEvaluator setGroupCol(String value) {
    set(groupCol(), value);
    return this;
  }

  /** The measure: auc (unless set), partial-auc or vus. Spark's areaUnderROC means auc. */
  public Param<String> metricName() {
    return new Param<>(this, "metricName", "the measure: auc (unless set), partial-auc or vus");
  }

  public RocEvaluator setMetricName(String value) {
    set(metricName(), value);
    return this;
  }

  /** What evaluate returns: value (unless set), lower or upper. */
  public Param<String> part() {
    return new Param<>(this, "part", "what evaluate returns: value (unless set), lower or upper");
  }

  public RocEvaluator setPart(String value) {
    set(part(), value);
    return this;
  }

  /** The false positive rate at which a partial AUC starts. */
  public DoubleParam minFpr() {
    return new DoubleParam(this, "minFpr", "the false positive rate at which a partial AUC starts");
  }

  public RocEvaluator setMinFpr(double value) {
    set(minFpr(), value);
    return this;
  }

  /** The false positive rate at which a partial AUC ends. */
  public DoubleParam maxFpr() {
    return new DoubleParam(this, "maxFpr", "the false positive rate at which a partial AUC ends");
  }

  public RocEvaluator setMaxFpr(double value) {
    set(maxFpr(), value);
    return this;
  }

  /** The confidence level; 0.95 unless set. */
  public DoubleParam level() {
    return new DoubleParam(this, "level", "the confidence level; 0.95 unless set");
  }

  public RocEvaluator setLevel(double value) {
    set(level(), value);
    return this;
  }

  /** The interval: bounded (unless set), tempered, guarded, wang, yang or delong. */
  public Param<String> method() {
    return new Param<>(
        this,
        "method",
        "the interval: bounded (unless set), tempered, guarded, wang, yang or delong");
  }

  public RocEvaluator setMethod(String value) {
    set(method(), value);
    return this;
  }

  /** The class that is set against the rest. */
  public Param<String> positive() {
    return new Param<>(this, "positive", "the class that is set against the rest");
  }

  public RocEvaluator setPositive(String value) {
    set(positive(), value);
    return this;
  }

  /** The classes for vus, lowest first. */
  public StringArrayParam order() {
    return new StringArrayParam(this, "order", "the classes for vus, lowest first");
  }

  public RocEvaluator setOrder(String... value) {
    set(order(), value.clone());
    return this;
  }
}
