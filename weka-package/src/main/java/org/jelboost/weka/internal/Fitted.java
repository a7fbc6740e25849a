package org.jelboost.weka.internal;

import java.io.Serializable;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.model.Model;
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
  }

  M model() {
    return model;
  }

  int attributeOf(int feature) {
    return attributeOfFeature[feature];
  }

  /** A view of an instance with the attributes of the training data. */
  Row row(Instance instance) {
    if (groupIndex != null && instance.numAttributes() == attributeCount - 1) {
      Instance widened = (Instance) instance.copy();
      widened.setDataset(null);
      widened.insertAttributeAt(groupIndex);
      return row(widened);
    }
    if (instance.numAttributes() != attributeCount) {
      throw new InvalidInputException(
          "the instance has %d attributes, but the model was built on %d"
              .formatted(instance.numAttributes(), attributeCount));
    }
    return feature -> instance.value(attributeOfFeature[feature]);
  }
}
