package org.jelboost.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.internal.neighbours.BlendShare;
import org.jelboost.internal.neighbours.Verdict;
import org.jelboost.internal.order.ByName;

/**
 * Revises the neighbours' verdicts with a cross-validated model. Not in the paper.
 *
 * <p>Neighbours misjudge a class that is spread thinly, and any class when many columns are noise.
 * Neither they nor the model have seen the label that they judge, so the blend that predicts the
 * labels best tells which of them to trust.
 */
final class Blend {
  private static final int LEAST_ROWS = 40;

  /** Each class costs the model a tree a round. */
  private static final int MOST_CLASSES = 50;

  private final List<String> classes;
  private final int[] members;
  private final FoldModels models;
  private final double modelShare;
  private final List<Leniency> leniencies = new ArrayList<>();

  /** {@code members} are the rows that have a label and a weight, in random order. */
  Blend(Table table, int[] members, Verdict[] votes, LabelConfidence settings) {
    this.classes = table.schema().target().levels();
    this.members = members;
    Table training = table.select(members);
    this.models = new FoldModels(training, settings.seed(), settings.threads());
    Verdict[] cast = Arrays.stream(members).mapToObj(row -> votes[row]).toArray(Verdict[]::new);
    double[] weights = withMeanOfOne(training.weights());
    this.modelShare = bestShare(cast, weights);
    weighClasses(cast, weights, settings.noiseRate());
  }

  static boolean suits(int[] members, Verdict[] votes) {
    long classes = Arrays.stream(members).map(row -> votes[row].label()).distinct().count();
    return members.length >= LEAST_ROWS && classes > 1 && classes <= MOST_CLASSES;
  }

  /** The verdicts on the table that was blended. */
  Verdict[] onOwnRows(Table table, Verdict[] votes) {
    double[][] probabilities = new double[votes.length][0];
    int[] weightless =
        IntStream.range(0, votes.length).filter(row -> table.weight(row) == 0).toArray();
    double[][] ofWeightless = models.onNewRows(table.select(weightless));
    for (int i = 0; i < weightless.length; i++) {
      probabilities[weightless[i]] = ofWeightless[i];
    }
    for (int i = 0; i < members.length; i++) {
      probabilities[members[i]] = models.heldOut[i];
    }
    return revised(votes, probabilities);
  }

  Verdict[] onNewRows(Table table, Verdict[] votes) {
    return revised(votes, models.onNewRows(table));
  }

  private Verdict[] revised(Verdict[] votes, double[][] probabilities) {
    Verdict[] verdicts = new Verdict[votes.length];
    Arrays.setAll(
        verdicts,
        row -> votes[row].label() < 0 ? votes[row] : revised(votes[row], probabilities[row]));
    return verdicts;
  }

  private Verdict revised(Verdict vote, double[] probabilities) {
    IntToDoubleFunction shares = blended(vote, probabilities, modelShare);
    int label = vote.label();
    double confidence = leniencies.get(label).confidence(shares.applyAsDouble(label));
    int suggestion = label;
    if (confidence < 0.5) {
      double[] all = IntStream.range(0, classes.size()).mapToDouble(shares).toArray();
      int likeliest = ByName.mostProbable(all, classes);
      suggestion = all[likeliest] > all[label] ? likeliest : label;
    }
    return new Verdict(confidence, label, suggestion, shares);
  }

  /** A row that has no probabilities keeps its neighbours' shares. */
  private static IntToDoubleFunction blended(Verdict vote, double[] probabilities, double share) {
    return probabilities.length == 0
        ? vote.shares()
        : level -> (1 - share) * vote.shares().applyAsDouble(level) + share * probabilities[level];
  }

  private double[] ofOwnLabels(Verdict[] cast, double share) {
    return IntStream.range(0, cast.length)
        .mapToDouble(i -> blended(cast[i], models.heldOut[i], share).applyAsDouble(cast[i].label()))
        .toArray();
  }

  private double bestShare(Verdict[] cast, double[] weights) {
    return BlendShare.of(ofOwnLabels(cast, 0), ofOwnLabels(cast, 1), row -> weights[row]);
  }

  private void weighClasses(Verdict[] cast, double[] weights, OptionalDouble noiseRate) {
    double[] sizes = new double[classes.size()];
    for (int i = 0; i < cast.length; i++) {
      sizes[cast[i].label()] += weights[i];
    }
    double largest = Arrays.stream(sizes).max().orElseThrow();
    long others = Arrays.stream(sizes).filter(size -> size > 0).count() - 1;
    OptionalDouble rate = noiseRate.stream().map(all -> all / others).findAny();
    double[] probabilities = ofOwnLabels(cast, modelShare);
    for (int level : IntStream.range(0, sizes.length).toArray()) {
      double[] own = new double[cast.length];
      Arrays.setAll(own, i -> cast[i].label() == level ? weights[i] : 0);
      // The neighbours' few distinct shares would leave most rows tied.
      double[] likeness = new double[cast.length];
      Arrays.setAll(
          likeness,
          i -> blended(cast[i], models.heldOut[i], Math.max(0.5, modelShare)).applyAsDouble(level));
      Leniency.Evidence evidence = new Leniency.Evidence(weights, own, likeness, probabilities);
      // A class without rows can only be met later, and nothing then speaks for it.
      leniencies.add(
          sizes[level] == 0 ? Leniency.NONE : Leniency.of(evidence, sizes[level] / largest, rate));
    }
  }

  private static double[] withMeanOfOne(double[] weights) {
    double largest = Arrays.stream(weights).max().orElseThrow();
    double mean = Arrays.stream(weights).map(weight -> weight / largest).average().orElseThrow();
    return Arrays.stream(weights).map(weight -> weight / largest / mean).toArray();
  }
}
