package org.jelboost.tribuo;

import com.google.protobuf.Any;
import java.io.Serial;
import java.util.List;
import org.jelboost.data.Row;
import org.jelboost.stats.densityratio.DensityRatioModel;
import org.tribuo.Example;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.provenance.ModelProvenance;

/**
 * The classifier that {@link DensityRatioTrainer} trains. It has no top features and no excuses,
 * because the index acts through every coefficient; see {@link DensityRatioModel#coefficients}.
 */
public final class DensityRatioLabelModel extends JelboostModel<Label> {
  @Serial private static final long serialVersionUID = 1;

  private final DensityRatioModel core;

  DensityRatioLabelModel(ModelDataCarrier<Label> metadata, DensityRatioModel core) {
    super(metadata, List.of(core));
    ModelFile.check(core.classes().equals(Tables.labels(outputIDInfo)), "its labels do not match");
    this.core = core;
  }

  /** For Tribuo, which finds it by reflection; see {@link JelboostModel#load}. */
  public static DensityRatioLabelModel deserializeFromProto(
      int version, String className, Any message) {
    ModelFile<Label> file = ModelFile.read(version, message, Label.class);
    return new DensityRatioLabelModel(file.metadata(), DensityRatioModel.load(file.onlyCore()));
  }

  /** The model inside, with its index, bandwidth and coefficients. */
  public DensityRatioModel core() {
    return core;
  }

  @Override
  List<DensityRatioModel> cores() {
    return List.of(core);
  }

  @Override
  Prediction<Label> predict(Example<Label> example, Row row, int featuresUsed) {
    return LabelScores.prediction(core, example, row, featuresUsed);
  }

  @Override
  protected DensityRatioLabelModel copy(String newName, ModelProvenance newProvenance) {
    return new DensityRatioLabelModel(metadata(newName, newProvenance), core);
  }
}
