package org.jelboost.tribuo;

import com.google.protobuf.Any;
import java.io.Serial;
import java.util.List;
import org.jelboost.data.Row;
import org.jelboost.svdd.SvddModel;
import org.tribuo.Example;
import org.tribuo.Prediction;
import org.tribuo.anomaly.Event;
import org.tribuo.anomaly.Event.EventType;
import org.tribuo.impl.ModelDataCarrier;
import org.tribuo.provenance.ModelProvenance;

/**
 * The anomaly detector that {@link SvddTrainer} trains. An event's score is its squared distance
 * from the centre of the sphere: <b>higher is more anomalous</b>, the opposite of Tribuo's LibSVM
 * detector. The event is anomalous if its score exceeds {@link #threshold()}.
 *
 * <p>It has no top features and no excuses: a distance in a kernel's feature space is not a sum
 * over features.
 */
public final class SvddEventModel extends JelboostModel<Event> {
  @Serial private static final long serialVersionUID = 1;

  private final SvddModel core;

  SvddEventModel(ModelDataCarrier<Event> metadata, SvddModel core) {
    super(metadata, List.of(core));
    this.core = core;
  }

  /** For Tribuo, which finds it by reflection; see {@link JelboostModel#load}. */
  public static SvddEventModel deserializeFromProto(int version, String className, Any message) {
    ModelFile<Event> file = ModelFile.read(version, message, Event.class);
    return new SvddEventModel(file.metadata(), SvddModel.load(file.onlyCore()));
  }

  /** The highest score that is still expected. */
  public double threshold() {
    return core.threshold();
  }

  /** The model inside, with its support vectors, chosen settings and graded scores. */
  public SvddModel core() {
    return core;
  }

  @Override
  List<SvddModel> cores() {
    return List.of(core);
  }

  @Override
  Prediction<Event> predict(Example<Event> example, Row row, int featuresUsed) {
    double score = core.score(row);
    EventType type = score > threshold() ? EventType.ANOMALOUS : EventType.EXPECTED;
    return new Prediction<>(new Event(type, score), featuresUsed, example);
  }

  @Override
  protected SvddEventModel copy(String newName, ModelProvenance newProvenance) {
    return new SvddEventModel(metadata(newName, newProvenance), core);
  }
}
