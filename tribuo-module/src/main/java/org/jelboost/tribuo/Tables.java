package org.jelboost.tribuo;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.classification.Label;
import org.tribuo.regression.Regressor;

/** Turns Tribuo's data into core's. Feature, class and dimension indexes are Tribuo's ids. */
final class Tables {
  private Tables() {}

  static List<String> featureNames(ImmutableFeatureMap domain) {
    return IntStream.range(0, domain.size()).mapToObj(id -> domain.get(id).getName()).toList();
  }

  static List<String> labels(ImmutableOutputInfo<Label> domain) {
    return IntStream.range(0, domain.size())
        .mapToObj(id -> domain.getOutput(id).getLabel())
        .toList();
  }

  static List<String> dimensions(ImmutableOutputInfo<Regressor> domain) {
    return IntStream.range(0, domain.size())
        .mapToObj(id -> domain.getOutput(id).getNames()[0])
        .toList();
  }

  static Table ofFeatures(List<? extends Example<?>> examples, ImmutableFeatureMap domain) {
    TableBuilder builder =
        Table.builder(Schema.of(featureNames(domain).stream().map(Column::numeric).toList()));
    Gaps gaps = Gaps.forTraining(domain);
    for (Example<?> example : examples) {
      KnownFeatures features = KnownFeatures.of(example, gaps);
      builder.addSparseRow(features.ids(), features.values(), example.getWeight());
    }
    return DesignMarks.described(builder.build(), examples);
  }

  static Table ofLabels(Dataset<Label> dataset) {
    List<Example<Label>> examples = dataset.getData();
    Table features = ofFeatures(examples, dataset.getFeatureIDMap());
    Column target = Column.nominal(freeName("label", features), labels(dataset.getOutputIDInfo()));
    double[] classes = new double[examples.size()];
    for (int row = 0; row < classes.length; row++) {
      classes[row] = target.indexOf(examples.get(row).getOutput().getLabel());
      if (classes[row] < 0) {
        throw unknownOutput(row);
      }
    }
    return features.withTarget(target, classes);
  }

  /** A table for each dimension. They share their features. */
  static List<Table> ofRegressors(Dataset<Regressor> dataset) {
    List<Example<Regressor>> examples = dataset.getData();
    Table features = ofFeatures(examples, dataset.getFeatureIDMap());
    List<String> dimensions = dimensions(dataset.getOutputIDInfo());
    if (dimensions.isEmpty()) {
      throw unknownOutput(0);
    }
    return dimensions.stream()
        .map(
            name ->
                features.withTarget(
                    Column.numeric(freeName(name, features)), targets(examples, name)))
        .toList();
  }

  static double[] targets(List<Example<Regressor>> examples, String dimension) {
    double[] targets = new double[examples.size()];
    for (int row = 0; row < targets.length; row++) {
      targets[row] = valueOf(examples.get(row).getOutput(), dimension);
      if (Double.isNaN(targets[row])) {
        throw new InvalidInputException(
            "example %d has no value for the dimension '%s'".formatted(row + 1, dimension));
      }
    }
    return targets;
  }

  /** NaN if there is no such dimension. */
  static double valueOf(Regressor output, String dimension) {
    return output
        .getDimension(dimension)
        .map(Regressor.DimensionTuple::getValue)
        .orElse(Double.NaN);
  }

  static InvalidInputException unknownOutput(int row) {
    return new InvalidInputException(
        "example " + (row + 1) + " has the unknown output, but its true one is needed");
  }

  /** Tribuo lets an output share its name with a feature; a table does not. */
  static String freeName(String wanted, Table features) {
    return features.schema().indexOf(wanted) < 0 ? wanted : freeName(wanted + "'", features);
  }
}
