package org.jelboost.weka.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.model.Model;
import org.jelboost.weka.internal.dates.WekaDates;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * A model, and where its features stand among the attributes. It serializes as core's own format.
 *
 * @param <M> the kind of model
 */
final class Fitted<M extends Model> implements Serializable {
  private static final long serialVersionUID = 1;

  private final M model;
  private final int[] attributeOfFeature;
  private final int attributeCount;

  /** The training attribute of each date feature. Null in a model from before dates were a type. */
  private final @Nullable HashMap<Integer, Attribute> dates;

  /** The place of the group attribute, if there was one. Later instances may lack it. */
  private final @Nullable Integer groupIndex;

  Fitted(M model, Instances header, @Nullable Attribute group) {
    this.groupIndex = group == null ? null : group.index();
    this.model = model;
    this.attributeCount = header.numAttributes();
    this.attributeOfFeature =
        model.schema().features().stream()
            .mapToInt(feature -> header.attribute(feature.name()).index())
            .toArray();
    this.dates = new HashMap<>();
    for (int feature = 0; feature < attributeOfFeature.length; feature++) {
      if (model.schema().features().get(feature).isDate()) {
        dates.put(feature, header.attribute(attributeOfFeature[feature]));
      }
    }
  }

  M model() {
    return model;
  }

  int attributeOf(int feature) {
    return attributeOfFeature[feature];
  }

  /** The training attribute of each date feature. */
  Map<Integer, Attribute> dates() {
    return dates == null ? Map.of() : dates;
  }

  /** A view of an instance with the attributes of the training data. */
  Row row(Instance instance) {
    int absent =
        groupIndex != null && instance.numAttributes() == attributeCount - 1
            ? groupIndex
            : attributeCount;
    if (absent == attributeCount && instance.numAttributes() != attributeCount) {
      throw new InvalidInputException(
          "the instance has %d attributes, but the model was built on %d"
              .formatted(instance.numAttributes(), attributeCount));
    }
    IntUnaryOperator place =
        feature -> attributeOf(feature) - (attributeOf(feature) > absent ? 1 : 0);
    Row values = feature -> instance.value(place.applyAsInt(feature));
    if (dates().isEmpty()) {
      return values;
    }
    double[] cells = new double[attributeOfFeature.length];
    Arrays.setAll(cells, values::value);
    dates()
        .forEach(
            (feature, trained) -> {
              Attribute own =
                  instance.dataset() == null
                      ? trained
                      : instance.attribute(place.applyAsInt(feature));
              cells[feature] =
                  WekaDates.toCells(own.isDate() ? own : trained).applyAsDouble(cells[feature]);
            });
    return Row.of(cells);
  }
}
