package org.jelboost.spark;

import static org.jelboost.spark.Choices.chosen;
import static org.jelboost.spark.Choices.chosenColumn;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.param.StringArrayParam;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.Booster;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.Setting;
import scala.Function3;

/**
 * A booster of trees as a Spark ML estimator. The parameters are the settings of {@link Booster}:
 * one that is not set adapts to the data, and one outside its range is refused by the fit.
 *
 * <p>Rows whose label is null or NaN, or whose weight is 0, are left out.
 *
 * @param <E> the estimator itself
 */
public abstract sealed class BoostingEstimator<E extends BoostingEstimator<E>>
    extends Estimator<JelboostModel> implements DefaultParamsWritable
    permits BoostingClassifier, QuantileBoostRegressor, MeanBoostRegressor {
  private static final long serialVersionUID = 1;

  private final String uid;

  BoostingEstimator(String uid) {
    this.uid = uid;
    setDefault(featuresCol(), "features");
    setDefault(labelCol(), "label");
    setDefault(predictionCol(), "prediction");
  }

  abstract E self();

  abstract LearnerType<? extends Booster<?, ?>> type();

  /** The booster of trees, with each parameter that was set and is named after a setting. */
  final Booster<?, ?> booster() {
    return type().configured(this::given).withWeakLearner(WeakLearnerKind.TREE);
  }

  private Optional<?> given(Setting<?> setting) {
    if (setting.equals(BoostSettings.EARLY_STOPPING) && !isSet(earlyStopping())) {
      return chosenColumn(this, validationIndicatorCol()).map(column -> true);
    }
    return Optional.of(setting.javaName())
        .filter(this::hasParam)
        .flatMap(name -> chosen(this, getParam(name)))
        .map(value -> value instanceof double[] all ? Arrays.stream(all).boxed().toList() : value)
        .map(value -> value instanceof String[] names ? List.of(names) : value);
  }

  /** The parameter for a setting, from the constructor that takes an owner, a name and a text. */
  final <P> P param(Function3<Params, String, String, P> constructor, Setting<?> setting) {
    return constructor.apply(this, setting.javaName(), setting.description());
  }

  private boolean classifies() {
    return this instanceof BoostingClassifier;
  }

  @Override
  public final JelboostModel fit(Dataset<?> frame) {
    transformSchema(frame.schema());
    TrainingFrame.Fitted fitted = data().fit(booster(), frame);
    JelboostModel model = withColumns(new JelboostModel(uid, fitted.model(), fitted.inputs()));
    if (!fitted.inputs().isVector()) {
      // On a model, a featuresCol that is set would choose the vector over the fitted columns.
      model.clear(model.featuresCol());
      model.setDefault(model.featuresCol(), getOrDefault(featuresCol()));
    }
    return model.setParent(this);
  }

  @Override
  public final StructType transformSchema(StructType schema) {
    booster();
    data().check(schema);
    JelboostModel names = withColumns(new JelboostModel(uid));
    StructType predicted =
        Output.appended(
            schema,
            classifies()
                ? Output.ofClassifier(List.of(), names)
                : this instanceof MeanBoostRegressor
                    ? Output.ofMean(names)
                    : Output.ofQuantiles(List.of(), names));
    return Output.appended(predicted, Output.ofContributions(List.of(), names));
  }

  private JelboostModel withColumns(JelboostModel model) {
    return copyValues(model, ParamMap.empty());
  }

  private TrainingFrame data() {
    return new TrainingFrame(
        getOrDefault(featuresCol()),
        chosen(this, featureCols()).map(List::of).orElse(List.of()),
        getOrDefault(labelCol()),
        chosenColumn(this, weightCol()).orElse(null),
        designColumn().orElse(null),
        classifies());
  }

  private Optional<DesignColumn> designColumn() {
    List<DesignColumn> chosen =
        Stream.of(
                design(groupCol(), DesignColumn.Kind.GROUP),
                design(timeCol(), DesignColumn.Kind.TIME),
                design(validationIndicatorCol(), DesignColumn.Kind.VALIDATION))
            .flatMap(Optional::stream)
            .toList();
    if (chosen.size() > 1) {
      throw new InvalidInputException(
          "set only one of groupCol, timeCol and validationIndicatorCol: the held-out rows can follow only one of them");
    }
    return chosen.stream().findFirst();
  }

  private Optional<DesignColumn> design(Param<String> column, DesignColumn.Kind kind) {
    return chosenColumn(this, column).map(name -> new DesignColumn(name, kind));
  }

  /** Sets a parameter, for a setter that returns the estimator. */
  final <T> E change(Param<T> param, T value) {
    set(param, value);
    return self();
  }

  @Override
  public final String uid() {
    return uid;
  }

  @Override
  public final E copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  /** The vector column whose slots are the features. */
  public final Param<String> featuresCol() {
    return new Param<>(this, "featuresCol", "the vector column whose slots are the features");
  }

  public final E setFeaturesCol(String value) {
    return change(featuresCol(), value);
  }

  /** Numeric, text or boolean columns to use instead of a vector. */
  public final StringArrayParam featureCols() {
    return new StringArrayParam(
        this, "featureCols", "numeric, text or boolean columns to use instead of a vector");
  }

  public final E setFeatureCols(String... value) {
    return change(featureCols(), value.clone());
  }

  /** The column of targets. */
  public final Param<String> labelCol() {
    return new Param<>(this, "labelCol", "the column of targets");
  }

  public final E setLabelCol(String value) {
    return change(labelCol(), value);
  }

  /** The column of row weights. */
  public final Param<String> weightCol() {
    return new Param<>(this, "weightCol", "the column of row weights");
  }

  public final E setWeightCol(String value) {
    return change(weightCol(), value);
  }

  /** The column that names groups of rows, which are held out whole. It is never a feature. */
  public final Param<String> groupCol() {
    return new Param<>(
        this, "groupCol", "the column that names groups of rows, which are held out whole");
  }

  public final E setGroupCol(String value) {
    return change(groupCol(), value);
  }

  /** The column of dates or numbers by which the latest rows are held out. */
  public final Param<String> timeCol() {
    return new Param<>(
        this, "timeCol", "the column of dates or numbers by which the latest rows are held out");
  }

  public final E setTimeCol(String value) {
    return change(timeCol(), value);
  }

  /** The boolean column that marks the rows to hold out, instead of a tenth chosen by lot. */
  public final Param<String> validationIndicatorCol() {
    return new Param<>(
        this, "validationIndicatorCol", "the boolean column that marks the rows to hold out");
  }

  public final E setValidationIndicatorCol(String value) {
    return change(validationIndicatorCol(), value);
  }

  /** The model's column of predictions. */
  public final Param<String> predictionCol() {
    return new Param<>(this, "predictionCol", "the model's column of predictions");
  }

  public final E setPredictionCol(String value) {
    return change(predictionCol(), value);
  }

  /** See {@link JelboostModel#contributionsCol}. */
  public final Param<String> contributionsCol() {
    return new Param<>(this, "contributionsCol", "the model's column of contributions, if any");
  }

  public final E setContributionsCol(String value) {
    return change(contributionsCol(), value);
  }

  /** The settings to start from: defaults (unless set) or published. */
  public final Param<String> preset() {
    return param(Param::new, CommonSettings.PRESET);
  }

  public final E setPreset(String value) {
    return change(preset(), value);
  }

  /** The number of rounds; with early stopping, the most. */
  public final IntParam rounds() {
    return param(IntParam::new, BoostSettings.ROUNDS);
  }

  public final E setRounds(int value) {
    return change(rounds(), value);
  }

  /** The factor on every step. */
  public final DoubleParam shrinkage() {
    return param(DoubleParam::new, BoostSettings.SHRINKAGE);
  }

  public final E setShrinkage(double value) {
    return change(shrinkage(), value);
  }

  /** The most tests from a tree's root to a leaf. */
  public final IntParam maxDepth() {
    return param(IntParam::new, BoostSettings.DEPTH);
  }

  public final E setMaxDepth(int value) {
    return change(maxDepth(), value);
  }

  /** The penalty that is added to a leaf's weight. */
  public final DoubleParam l2() {
    return param(DoubleParam::new, BoostSettings.L2);
  }

  public final E setL2(double value) {
    return change(l2(), value);
  }

  /** The least sum of weights in a leaf. */
  public final DoubleParam minLeafWeight() {
    return param(DoubleParam::new, BoostSettings.MIN_LEAF_WEIGHT);
  }

  public final E setMinLeafWeight(double value) {
    return change(minLeafWeight(), value);
  }

  /** The most bins for a numeric column. */
  public final IntParam maxBins() {
    return param(IntParam::new, BoostSettings.BINS);
  }

  public final E setMaxBins(int value) {
    return change(maxBins(), value);
  }

  /** What a deep split must gain, in multiples of the gain on noise. */
  public final DoubleParam minGain() {
    return param(DoubleParam::new, BoostSettings.MIN_GAIN);
  }

  public final E setMinGain(double value) {
    return change(minGain(), value);
  }

  /** The share of the trees that try random cuts. */
  public final DoubleParam randomCuts() {
    return param(DoubleParam::new, BoostSettings.RANDOM_CUTS);
  }

  public final E setRandomCuts(double value) {
    return change(randomCuts(), value);
  }

  /** The share of the columns that a node chooses from. */
  public final DoubleParam columnShare() {
    return param(DoubleParam::new, BoostSettings.COLUMN_SHARE);
  }

  public final E setColumnShare(double value) {
    return change(columnShare(), value);
  }

  /** The chance of each row to be shown to a tree. */
  public final DoubleParam rowShare() {
    return param(DoubleParam::new, BoostSettings.ROW_SHARE);
  }

  public final E setRowShare(double value) {
    return change(rowShare(), value);
  }

  /** Whether a held-out tenth of the rows chooses the number of rounds. */
  public final BooleanParam earlyStopping() {
    return param(BooleanParam::new, BoostSettings.EARLY_STOPPING);
  }

  public final E setEarlyStopping(boolean value) {
    return change(earlyStopping(), value);
  }

  /** How many rounds without progress end a fit that stops early. */
  public final IntParam patience() {
    return param(IntParam::new, BoostSettings.PATIENCE);
  }

  public final E setPatience(int value) {
    return change(patience(), value);
  }

  /** The least fall of the training loss that continues a fit. */
  public final DoubleParam tolerance() {
    return param(DoubleParam::new, BoostSettings.TOLERANCE);
  }

  public final E setTolerance(double value) {
    return change(tolerance(), value);
  }

  /** The features with which the prediction may only rise. */
  public final StringArrayParam increasing() {
    return param(StringArrayParam::new, BoostSettings.INCREASING);
  }

  public final E setIncreasing(String... value) {
    return change(increasing(), value.clone());
  }

  /** The features with which the prediction may only fall. */
  public final StringArrayParam decreasing() {
    return param(StringArrayParam::new, BoostSettings.DECREASING);
  }

  public final E setDecreasing(String... value) {
    return change(decreasing(), value.clone());
  }

  /** The seed of whatever is random. */
  public final LongParam seed() {
    return param(LongParam::new, CommonSettings.SEED);
  }

  public final E setSeed(long value) {
    return change(seed(), value);
  }
}
