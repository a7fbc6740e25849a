package org.jelboost.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Difference;
import org.jelboost.el.Estimate;
import org.jelboost.internal.cluster.OnShards;
import org.jelboost.internal.shard.Shards;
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
  private final @Nullable String weightCol;
  private final @Nullable String positive;
  private final List<String> order;

  private FrameScores(
      Dataset<?> frame,
      String labelCol,
      String scoreCol,
      @Nullable String weightCol,
      @Nullable String positive,
      List<String> order) {
    this.frame = frame;
    this.labelCol = labelCol;
    this.scoreCol = scoreCol;
    this.weightCol = weightCol;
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
    return new FrameScores(frame, labelCol, scoreCol, null, null, List.of());
  }

  /** See {@link Scores#withWeights}. */
  public FrameScores withWeights(String column) {
    return new FrameScores(frame, labelCol, scoreCol, column, positive, order);
  }

  /** See {@link Scores#withPositive}. The number 1.0 is the label {@code "1"}. */
  public FrameScores withPositive(String label) {
    return new FrameScores(frame, labelCol, scoreCol, weightCol, label, order);
  }

  /** See {@link Scores#withOrder}. Without it, classes are in the order of their values. */
  public FrameScores withOrder(List<String> lowestFirst) {
    return new FrameScores(
        frame, labelCol, scoreCol, weightCol, positive, List.copyOf(lowestFirst));
  }

  /**
   * The measure with its interval.
   *
   * @throws InvalidInputException for the macro AUC, or a column that does not fit
   */
  public Estimate estimate(RocMeasure<?> measure) {
    return analyse(measure, List.of(scoreCol), OnShards::estimate, false);
  }

  /** The measure of these scores minus that of another model's on the same rows. */
  public Difference difference(RocMeasure<?> measure, String otherScoreCol) {
    return analyse(measure, List.of(scoreCol, otherScoreCol), OnShards::difference, false);
  }

  /** As {@link #estimate}, leaving nothing stored; distant hypotheses are then slow to test. */
  Estimate estimateOnce(RocMeasure<?> measure) {
    return analyse(measure, List.of(scoreCol), OnShards::estimate, true);
  }

  @FunctionalInterface
  private interface Analysis<R> {
    R apply(RocMeasure<?> measure, Scores naming, Shards<List<Scores>> shards);
  }

  private record Survey(List<Object> seen, int slots) implements Serializable {}

  private <R> R analyse(
      RocMeasure<?> measure, List<String> scoreCols, Analysis<R> analysis, boolean once) {
    List<StructField> fields =
        scoreCols.stream().map(name -> Frames.field(frame.schema(), name)).toList();
    int models = fields.size();
    SparkShards<ScoreBlock> blocks =
        SparkShards.of(frame.select(columns(fields)), (i, rows) -> new ScoreBlock(rows, models))
            .keep();
    boolean keepsValues = false;
    try {
      LabelNames classes =
          classes(blocks.ask(block -> new Survey(block.seen(), block.slots())), fields);
      List<String> names = classes.names();
      Map<Object, Integer> classOfLabel = classes.classOfLabel();
      List<Boolean> perClass = fields.stream().map(Frames::isVector).toList();
      R result =
          analysis.apply(
              measure,
              naming(names),
              blocks.map((i, block) -> block.scores(names, classOfLabel, perClass)));
      keepsValues = !once;
      return result;
    } finally {
      if (keepsValues) {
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
    columns.add(Frames.weights(schema, weightCol));
    for (StructField score : scores) {
      columns.add(
          Frames.isVector(score)
              ? Frames.column(score.name())
              : Frames.numbers(schema, score.name()));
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

  private Scores naming(List<String> labels) {
    Scores naming = Scores.of(labels, new int[0], new double[0]);
    naming = positive == null ? naming : naming.withPositive(positive);
    return order.isEmpty() ? naming : naming.withOrder(order);
  }
}
