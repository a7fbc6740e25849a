package org.jelboost.spark;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Row;
import org.jelboost.internal.Checks;
import org.jelboost.internal.kinds.Explained;
import org.jelboost.internal.kinds.ModelCases;
import org.jelboost.internal.shard.Shards.Join;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Model;
import org.jelboost.svdd.SvddModel;
import org.jspecify.annotations.Nullable;

/** A column that a model adds. Each is computed on its own, so Spark skips those nobody reads. */
record Output(StructField field, Join<Model, Row, Object> value) {
  /** The outputs of a model under the names that {@code names} has for them. */
  static List<Output> of(Model model, JelboostModel names) {
    return ModelCases.match(
        model,
        classifier -> ofClassifier(classifier.classes(), names),
        quantiles -> ofQuantiles(quantiles.quantileLevels(), names),
        mean -> ofMean(names),
        sphere -> ofAnomalies(names));
  }

  /** The outputs for these classes, which are empty before a fit. */
  static List<Output> ofClassifier(List<String> classes, JelboostModel names) {
    ClassColumns columns =
        new ClassColumns(
            classes,
            names.isImported(),
            Choices.chosen(names, names.thresholds()).orElse(new double[0]));
    return wanted(
        new Output(
            scores(names.getOrDefault(names.rawPredictionCol()), columns, names),
            (model, row) -> columns.vector(((ClassificationModel) model).logOdds(row))),
        new Output(
            scores(names.getOrDefault(names.probabilityCol()), columns, names),
            (model, row) -> columns.vector(((ClassificationModel) model).probabilities(row))),
        new Output(
            new StructField(
                names.getOrDefault(names.predictionCol()),
                DataTypes.DoubleType,
                true,
                columns.predictionMetadata()),
            (model, row) -> columns.prediction((ClassificationModel) model, row)),
        new Output(
            plain(names.getOrDefault(names.predictedLabelCol()), DataTypes.StringType),
            (model, row) -> columns.predictedLabel((ClassificationModel) model, row)));
  }

  private static StructField scores(String name, ClassColumns columns, JelboostModel model) {
    StructField field = vector(name, columns.names());
    FittedInputs fitted = model.fittedInputs();
    return fitted == null ? field : LabelNames.indexedBy(fitted.indexedLabel(), field);
  }

  /** The outputs for these levels, which are empty before a fit. */
  static List<Output> ofQuantiles(List<Double> levels, JelboostModel names) {
    return wanted(
        new Output(
            vector(
                names.getOrDefault(names.quantilesCol()),
                levels.stream().map(Checks::plain).toList()),
            (model, row) -> Vectors.dense(((QuantileModel) model).quantiles(row))),
        new Output(
            plain(names.getOrDefault(names.predictionCol()), DataTypes.DoubleType),
            (model, row) -> ((QuantileModel) model).predict(row)));
  }

  static List<Output> ofMean(JelboostModel names) {
    return wanted(
        new Output(
            plain(names.getOrDefault(names.predictionCol()), DataTypes.DoubleType),
            (model, row) -> ((MeanModel) model).predict(row)));
  }

  private static List<Output> ofAnomalies(JelboostModel names) {
    return wanted(
        new Output(
            plain(names.getOrDefault(names.rawPredictionCol()), DataTypes.DoubleType),
            (model, row) -> ((SvddModel) model).score(row)),
        new Output(
            plain(names.getOrDefault(names.predictionCol()), DataTypes.DoubleType),
            (model, row) -> ((SvddModel) model).isAnomaly(row) ? 1.0 : 0.0));
  }

  /** The parts of a score, if they are wanted. Their slots are empty before a fit. */
  static List<Output> ofContributions(List<String> slots, JelboostModel names) {
    String positive = indexedPositive(names);
    return wanted(
        new Output(
            vector(names.getOrDefault(names.contributionsCol()), slots),
            (model, row) -> {
              Explained score =
                  positive == null
                      ? Explained.usual(model, row)
                      : new Explained(positive, ((BoostedClassifier) model).explain(row, positive));
              return Vectors.dense(score.parts(model.schema()));
            }));
  }

  /** The name of label 1, if the model was fitted on the indexes 0 and 1. */
  private static @Nullable String indexedPositive(JelboostModel model) {
    FittedInputs fitted = model.fittedInputs();
    if (fitted == null || fitted.indexedLabel().isEmpty()) {
      return null;
    }
    List<String> fittedClasses =
        Explained.all(model.core(), feature -> Double.NaN).stream().map(Explained::output).toList();
    List<String> declared = model.core().schema().target().levels();
    return fittedClasses.size() == 2 && fittedClasses.equals(declared.subList(0, 2))
        ? declared.get(1)
        : null;
  }

  private static List<Output> wanted(Output... outputs) {
    return Stream.of(outputs).filter(output -> !output.field.name().isEmpty()).toList();
  }

  private static StructField plain(String name, DataType type) {
    return DataTypes.createStructField(name, type, true);
  }

  private static StructField vector(String name, List<String> slots) {
    Attribute[] attributes =
        slots.stream()
            .map(
                slot ->
                    slot.isEmpty()
                        ? NumericAttribute.defaultAttr()
                        : NumericAttribute.defaultAttr().withName(slot))
            .toArray(Attribute[]::new);
    StructField field =
        (slots.isEmpty() ? new AttributeGroup("slots") : new AttributeGroup("slots", attributes))
            .toStructField();
    return new StructField(name, field.dataType(), true, field.metadata());
  }

  /** The schema with more fields, whose names must be new. */
  static StructType appended(StructType schema, List<Output> outputs) {
    StructType longer = schema;
    for (Output output : outputs) {
      if (Frames.find(longer, output.field.name()).isPresent()) {
        throw new InvalidInputException(
            "the output column '" + output.field.name() + "' exists already; choose another name");
      }
      longer = longer.add(output.field);
    }
    return longer;
  }

  Column column(Broadcast<Parcel<Model>> model, FeatureReader features) {
    Join<Model, Row, Object> function = value;
    UDF1<org.apache.spark.sql.Row, Object> score =
        inputs -> function.apply(model.value().value, Row.of(features.read(inputs)));
    return functions
        .udf(score, field.dataType())
        .apply(functions.struct(features.inputs()))
        .as(field.name(), field.metadata());
  }
}
