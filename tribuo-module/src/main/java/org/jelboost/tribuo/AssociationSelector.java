package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Checks;
import org.jelboost.stats.ranking.Association;
import org.jelboost.stats.ranking.FeatureRanking;
import org.jelboost.stats.ranking.RankedFeature;
import org.tribuo.Dataset;
import org.tribuo.FeatureSelector;
import org.tribuo.Output;
import org.tribuo.SelectedFeatureSet;
import org.tribuo.provenance.FeatureSelectorProvenance;
import org.tribuo.provenance.FeatureSetProvenance;
import org.tribuo.provenance.impl.FeatureSelectorProvenanceImpl;

/**
 * Selects the features that go most strongly with a label, an event or a number; see {@link
 * FeatureRanking}. An absent feature is 0, and whole-number example weights count as examples. Each
 * {@code with} method returns a new selector.
 *
 * @param <T> the output
 */
public final class AssociationSelector<T extends Output<T>> implements FeatureSelector<T> {
  @Config(description = "How many features to select; -1 means all.")
  private int k = SELECT_ALL;

  @Config(description = "SPEARMAN, KENDALL or GINI_CORRELATION: the measure for a numeric output.")
  private String correlation = FeatureRanking.DEFAULT_CORRELATION.name();

  @Config(description = "The confidence level of the intervals.")
  private double level = Estimate.DEFAULT_LEVEL;

  @Config(description = "The dimension of a regressor that has several.")
  private String dimension = "";

  @Config(description = "The most threads; 0 means one for each core.")
  private int threads;

  private AssociationSelector() {}

  /** Orders all features, by the categorical Gini correlation or by Spearman's rho. */
  public static <T extends Output<T>> AssociationSelector<T> withDefaults() {
    return new AssociationSelector<>();
  }

  /** Selects at most {@code count} features. */
  public AssociationSelector<T> withK(int count) {
    return with(copy -> copy.k = count);
  }

  /** Sets the measure for a numeric output. */
  public AssociationSelector<T> withCorrelation(Association measure) {
    return with(copy -> copy.correlation = measure.name());
  }

  /** Sets the confidence level of the intervals that {@link #rank} gives. */
  public AssociationSelector<T> withLevel(double confidence) {
    return with(copy -> copy.level = confidence);
  }

  /** Names the dimension to go by, where a regressor has several. */
  public AssociationSelector<T> withDimension(String name) {
    return with(copy -> copy.dimension = name);
  }

  /** The most threads; 0 means one for each core. The result does not depend on it. */
  public AssociationSelector<T> withThreads(int count) {
    return with(copy -> copy.threads = count);
  }

  /** The selected features with their intervals, best first. Their indexes are Tribuo's ids. */
  public List<RankedFeature> rank(Dataset<T> dataset) {
    Table features = Tables.ofFeatures(dataset.getData(), dataset.getFeatureIDMap());
    List<OutputColumn> outputs = OutputColumn.allOf(dataset);
    if (outputs.isEmpty()) {
      throw new InvalidInputException(
          "ranking needs labels, events or regressors, but no example has a known one");
    }
    List<String> names = outputs.stream().map(output -> output.column().name()).toList();
    String chosen = dimension.isEmpty() ? Dimensions.onlyOne(names) : dimension;
    OutputColumn output = outputs.get(Dimensions.indexOf(chosen, names));
    return ranking().of(output.asTargetOf(features)).stream()
        .limit(k == SELECT_ALL ? Long.MAX_VALUE : k)
        .toList();
  }

  /** The features of {@link #rank}, each with its {@link RankedFeature#score()}. */
  @Override
  public SelectedFeatureSet select(Dataset<T> dataset) {
    List<RankedFeature> best = rank(dataset);
    return new SelectedFeatureSet(
        best.stream().map(RankedFeature::name).toList(),
        best.stream().map(RankedFeature::score).toList(),
        isOrdered(),
        new FeatureSetProvenance(
            SelectedFeatureSet.class.getName(), dataset.getProvenance(), getProvenance()));
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  @Override
  public FeatureSelectorProvenance getProvenance() {
    return new FeatureSelectorProvenanceImpl(this);
  }

  /** Validates the settings that a configuration file gave. */
  @Override
  public void postConfig() {
    try {
      ranking();
    } catch (InvalidInputException e) {
      throw new PropertyException(e, getClass().getSimpleName(), "", e.getMessage());
    }
  }

  @Override
  public String toString() {
    return "AssociationSelector(k=%s, correlation=%s, level=%s, dimension=%s, threads=%s)"
        .formatted(k, correlation, level, dimension, threads);
  }

  /** Building it is what validates the settings. */
  private FeatureRanking ranking() {
    Checks.require(k == SELECT_ALL || k >= 1, "k", k, "at least 1, or -1 for all");
    return FeatureRanking.withDefaults()
        .withCorrelation(association())
        .withLevel(level)
        .withThreads(threads);
  }

  /** Kept as text, since provenance would record the enum's lower-case name and fail to read it. */
  private Association association() {
    return Arrays.stream(Association.values())
        .filter(measure -> measure.name().equalsIgnoreCase(correlation))
        .findFirst()
        .orElseThrow(
            () -> new InvalidInputException("there is no correlation '" + correlation + "'"));
  }

  private AssociationSelector<T> with(Consumer<AssociationSelector<T>> change) {
    AssociationSelector<T> copy = new AssociationSelector<>();
    copy.k = k;
    copy.correlation = correlation;
    copy.level = level;
    copy.dimension = dimension;
    copy.threads = threads;
    change.accept(copy);
    copy.ranking();
    return copy;
  }
}
