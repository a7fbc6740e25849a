package org.jelboost.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jspecify.annotations.Nullable;

/**
 * A model's scores beside the true classes in a DataFrame: {@link Scores} for data of any size.
 * Results are those of one machine, up to rounding, and the rows stay on the executors.
 *
 * <p>A row with a null or NaN label is left out; one with a null or NaN score is left out and
 * counted in a warning. A result tests hypotheses far from its estimate on pseudo-values that Spark
 * stores until the result is garbage, so it needs the session for that. Instances are immutable.
 */
public final class FrameScores {
  private final Dataset<?> frame;
  private final String labelCol;
  private final String scoreCol;
  private final Sampling sampling;
  private final @Nullable String positive;
  private final List<String> order;

  /** How the rows were sampled. */
  private record Sampling(
      @Nullable String weightCol, boolean areSampling, @Nullable DesignColumn groups) {}

  private FrameScores(
      Dataset<?> frame,
      String labelCol,
      String scoreCol,
      Sampling sampling,
      @Nullable String positive,
      List<String> order) {
    this.frame = frame;
    this.labelCol = labelCol;
    this.scoreCol = scoreCol;
    this.sampling = sampling;
    this.positive = positive;
    this.order = order;
  }

  /**
   * Names the two columns.
   *
   * @param labelCol strings, booleans or numbers; indexes from a StringIndexer keep their names
   * @param scoreCol a number that rises towards the positive class or along the order, or a vector
   *     with a value for each class. For VUS such a vector must hold probabilities.
   */
  public static FrameScores of(Dataset<?> frame, String labelCol, String scoreCol) {
    return new FrameScores(
        frame, labelCol, scoreCol, new Sampling(null, false, null), null, List.of());
  }

  /**
   * Counts a row of weight k as k cases. If any weight is fractional, they are all taken as
   * {@linkplain #withSamplingWeights sampling weights}, and results say so.
   */
  public FrameScores withWeights(String column) {
    return with(new Sampling(column, false, sampling.groups));
  }

  /** Weights whose scale means nothing, such as a survey's. They replace any other weights. */
  public FrameScores withSamplingWeights(String column) {
    return with(new Sampling(column, true, sampling.groups));
  }

  /**
   * Names the column that says which rows belong together, such as a patient's. Intervals then
   * count groups, whose rows may lie in any partitions. A null or NaN in it is refused.
   */
  public FrameScores withGroups(String column) {
    return with(
        new Sampling(sampling.weightCol, sampling.areSampling, DesignColumn.ofGroups(column)));
  }

  private FrameScores with(Sampling changed) {
    return new FrameScores(frame, labelCol, scoreCol, changed, positive, order);
  }

  /**
   * See {@link Scores#withPositive}. The number 1.0 is the label {@code "1"}, and an index has its
   * StringIndexer's name. Without this, labels that are 0 and 1 have 1 positive, as in Spark.
   */
  public FrameScores withPositive(String label) {
    return new FrameScores(frame, labelCol, scoreCol, sampling, label, order);
  }

  /** See {@link Scores#withOrder}. Without it, classes are in the order of their values. */
  public FrameScores withOrder(List<String> lowestFirst) {
    return new FrameScores(frame, labelCol, scoreCol, sampling, positive, List.copyOf(lowestFirst));
  }

  /**
   * The measure with its interval.
   *
   * @throws InvalidInputException for the macro AUC, average precision, or a column that does not
   *     fit
   */
  public Estimate estimate(RocMeasure<?> measure) {
    return analyse(List.of(scoreCol), shards -> shards.estimate(measure), false);
  }

  /** The measure of these scores minus that of another model's on the same rows. */
  public Difference difference(RocMeasure<?> measure, String otherScoreCol) {
    return analyse(List.of(scoreCol, otherScoreCol), shards -> shards.difference(measure), false);
  }

  /** Any analysis of the scores. If it is used only {@code once}, nothing stays stored for it. */
  <R> R analyse(Function<ScoreShards, R> analysis, boolean once) {
    return analyse(List.of(scoreCol), analysis, once);
  }

  private record Survey(List<Object> seen, int slots) implements Serializable {}

  private <R> R analyse(List<String> scoreCols, Function<ScoreShards, R> analysis, boolean once) {
    List<StructField> fields =
        scoreCols.stream().map(name -> Frames.field(frame.schema(), name)).toList();
    int models = fields.size();
    DesignColumn groups = sampling.groups;
    boolean areSampling = sampling.areSampling;
    SparkShards<ScoreBlock> blocks =
        SparkShards.of(
                frame.select(columns(fields)), (i, rows) -> new ScoreBlock(rows, models, groups))
            .keep();
    boolean succeeded = false;
    try {
      LabelNames classes =
          classes(blocks.ask(block -> new Survey(block.seen(), block.slots())), fields);
      List<String> names = classes.names();
      Map<Object, Integer> classOfLabel = classes.classOfLabel();
      List<Boolean> perClass = fields.stream().map(Frames::isVector).toList();
      R result =
          analysis.apply(
              new ScoreShards(
                  naming(classes),
                  blocks.map(
                      (i, block) -> block.scores(names, classOfLabel, perClass, areSampling)),
                  classes.present(),
                  perClass.get(0)));
      succeeded = true;
      return result;
    } finally {
      if (succeeded && !once) {
        blocks.release();
      } else {
        blocks.releaseAll();
      }
    }
  }

  private Column[] columns(List<StructField> scores) {
    StructType schema = frame.schema();
    StructField label = Frames.field(schema, labelCol);
    if (!Frames.isText(label) && !Frames.isNumeric(label)) {
      throw Frames.wrongType(label, "text, boolean or numeric");
    }
    List<Column> columns = new ArrayList<>();
    columns.add(
        Frames.column(labelCol)
            .cast(Frames.isText(label) ? DataTypes.StringType : DataTypes.DoubleType));
    columns.add(Frames.weights(schema, sampling.weightCol));
    for (StructField score : scores) {
      columns.add(
          Frames.isVector(score)
              ? Frames.column(score.name())
              : Frames.numbers(schema, score.name()));
    }
    if (sampling.groups != null) {
      columns.add(sampling.groups.keys(schema));
    }
    return columns.toArray(Column[]::new);
  }

  private LabelNames classes(List<Survey> surveys, List<StructField> scores) {
    StructField label = Frames.field(frame.schema(), labelCol);
    List<Object> seen =
        surveys.stream()
            .flatMap(survey -> survey.seen.stream())
            .distinct()
            .sorted(
                Frames.isNumeric(label)
                    ? Comparator.comparing(Double.class::cast)
                    : Comparator.comparing(Object::toString))
            .toList();
    int slots = surveys.stream().mapToInt(Survey::slots).max().orElseThrow();
    List<String> named = order.isEmpty() && positive != null ? List.of(positive) : order;
    List<LabelNames> ofVectors =
        scores.stream()
            .filter(score -> Frames.isVector(score) && slots > 0)
            .map(score -> LabelNames.ofSlots(label, seen, score, slots))
            .toList();
    if (ofVectors.stream().map(LabelNames::classOfLabel).distinct().count() > 1) {
      throw new InvalidInputException(
          "a paired comparison needs both score vectors to list the classes in the same order");
    }
    return ofVectors.isEmpty() ? LabelNames.of(label, seen, named) : ofVectors.get(0);
  }

  private Scores naming(LabelNames classes) {
    Scores bare = Scores.of(classes.names(), new int[0], new double[0]);
    Scores naming =
        Optional.ofNullable(positive).or(classes::ofLabelOne).map(bare::withPositive).orElse(bare);
    return order.isEmpty() ? naming : naming.withOrder(order);
  }
}
