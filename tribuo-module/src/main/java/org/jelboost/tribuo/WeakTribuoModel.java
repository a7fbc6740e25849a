package org.jelboost.tribuo;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.data.Row;
import org.jelboost.model.WeakModel;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.Regressor;

/** What a {@link WeakTrainer} fitted, with the names of the booster's features. */
record WeakTribuoModel(Model<?> model, List<String> features) implements WeakModel {

  @Override
  public double predict(Row row) {
    Output<?> output = predict(model, row);
    return output instanceof Label vote
        ? Double.parseDouble(vote.getLabel())
        : ((Regressor) output).getValues()[0];
  }

  private <T extends Output<T>> T predict(Model<T> typed, Row row) {
    T placeholder = typed.getOutputIDInfo().getOutput(0);
    return typed.predict(example(row, features, placeholder)).getOutput();
  }

  /** The first feature is kept even if 0, because Tribuo refuses an example without features. */
  static <T extends Output<T>> Example<T> example(Row row, List<String> features, T output) {
    List<Feature> present = new ArrayList<>();
    for (int feature = 0; feature < features.size(); feature++) {
      // Tribuo's own models take no gaps.
      double value = Double.isNaN(row.value(feature)) ? 0 : row.value(feature);
      if (value != 0 || feature == 0) {
        present.add(new Feature(features.get(feature), value));
      }
    }
    return new ArrayExample<>(output, present);
  }
}
