package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.io.IOException;
import java.io.Serial;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.internal.Checks;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.protos.core.ModelProto;
import org.tribuo.provenance.ModelProvenance;

/**
 * What all of jelboost's Tribuo models share. They are safe to use from several threads.
 *
 * <p>An absent feature is 0 unless {@link TribuoData} shows a gap, and one that was not seen in
 * training is ignored. Like Tribuo's own models they refuse an example that has features, but only
 * unseen ones.
 *
 * @param <T> the output
 */
public abstract sealed class JelboostModel<T extends Output<T>> extends Model<T>
    permits BoostedLabelModel,
        DensityRatioLabelModel,
        QuantileRegressorModel,
        MeanRegressorModel,
        SvddEventModel {
  @Serial private static final long serialVersionUID = 1;

  JelboostModel(ModelDataCarrier<T> metadata, List<? extends org.jelboost.model.Model> cores) {
    super(
        metadata.name(),
        metadata.provenance(),
        metadata.featureDomain(),
        metadata.outputDomain(),
        metadata.generatesProbabilities());
    List<Column> features =
        Tables.featureNames(featureIDMap).stream().map(Column::numeric).toList();
    for (org.jelboost.model.Model core : cores) {
      ModelFile.check(core.schema().features().equals(features), "its features do not match");
    }
  }

  /**
   * Reads what {@link #serializeToFile} wrote. Unlike {@link Model#deserializeFromFile} it gives
   * the model's own type, and says in its own message what is wrong with a file.
   *
   * @throws InvalidInputException if the file is damaged, too new, or holds another kind of model
   */
  public static <T extends Output<T>, M extends JelboostModel<T>> M load(Path file, Class<M> type)
      throws IOException {
    return ModelFile.load(file, type);
  }

  /** One for each output dimension. */
  abstract List<? extends org.jelboost.model.Model> cores();

  abstract Prediction<T> predict(Example<T> example, Row row, int featuresUsed);

  @Override
  public final Prediction<T> predict(Example<T> example) {
    KnownFeatures known = known(example);
    return predict(example, known.asRow(featureIDMap.size()), known.ids().length);
  }

  /** Empty unless the model ranks its features. */
  @Override
  public Map<String, List<Pair<String, Double>>> getTopFeatures(int n) {
    return Map.of();
  }

  /** Empty unless the model's score is a sum over features. */
  @Override
  public Optional<Excuse<T>> getExcuse(Example<T> example) {
    return Optional.empty();
  }

  @Override
  public final ModelProto serialize() {
    return new ModelFile<>(createDataCarrier(), cores().stream().map(core -> core.save()).toList())
        .write(getClass());
  }

  final Gaps gaps() {
    return Gaps.of(featureIDMap, provenance);
  }

  final Row rowOf(Example<T> example) {
    return known(example).asRow(featureIDMap.size());
  }

  final ModelDataCarrier<T> metadata(String newName, ModelProvenance newProvenance) {
    return new ModelDataCarrier<>(
        newName,
        newProvenance,
        featureIDMap,
        outputIDInfo,
        generatesProbabilities,
        newProvenance.getTribuoVersion());
  }

  private KnownFeatures known(Example<T> example) {
    KnownFeatures known = KnownFeatures.of(example, gaps());
    if (known.ids().length == 0 && example.size() > 0) {
      throw new InvalidInputException(
          "the example has none of the model's features, which are "
              + Checks.listed(Tables.featureNames(featureIDMap)));
    }
    return known;
  }
}
