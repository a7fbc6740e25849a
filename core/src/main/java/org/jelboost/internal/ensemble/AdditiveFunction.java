package org.jelboost.internal.ensemble;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.data.Row;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeNode;

/** The score of one output: a constant plus trees, linear effects and hosted models. */
public record AdditiveFunction(
    double constant, List<Tree> trees, List<Effect> effects, List<Term.Hosted> hosted) {
  public AdditiveFunction {
    trees = List.copyOf(trees);
    effects = List.copyOf(effects);
    hosted = List.copyOf(hosted);
  }

  /** Sums terms, merging constants and the effects of one predictor. */
  public static AdditiveFunction of(double start, List<Term> terms) {
    double constant = start;
    List<Tree> trees = new ArrayList<>();
    Map<Predictor, Double> coefficients = new LinkedHashMap<>();
    List<Term.Hosted> hosted = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Term.OfTree ofTree) {
        if (ofTree.tree().nodes().get(0) instanceof TreeNode.Leaf only) {
          constant += only.value();
        } else {
          trees.add(ofTree.tree());
        }
      } else if (term instanceof Term.Linear linear) {
        constant += linear.constant();
        for (Effect effect : linear.effects()) {
          coefficients.merge(effect.predictor(), effect.coefficient(), Double::sum);
        }
      } else if (term instanceof Term.Hosted model) {
        hosted.add(model);
      }
    }
    List<Effect> effects = new ArrayList<>();
    coefficients.forEach((predictor, sum) -> effects.add(new Effect(predictor, sum)));
    return new AdditiveFunction(constant, trees, effects, hosted);
  }

  /**
   * For each output, the mean of some models' functions. If there are several, they must consist of
   * a constant and trees.
   */
  public static List<AdditiveFunction> means(List<List<AdditiveFunction>> byModel) {
    return byModel.size() == 1
        ? byModel.get(0)
        : IntStream.range(0, byModel.get(0).size())
            .mapToObj(output -> mean(byModel.stream().map(model -> model.get(output)).toList()))
            .toList();
  }

  /** The functions' trees take turns, so that the first ones are those of the first round. */
  private static AdditiveFunction mean(List<AdditiveFunction> functions) {
    int most = functions.stream().mapToInt(each -> each.trees.size()).max().orElseThrow();
    List<Tree> trees = new ArrayList<>();
    for (int place = 0; place < most; place++) {
      for (AdditiveFunction function : functions) {
        if (place < function.trees.size()) {
          trees.add(function.trees.get(place));
        }
      }
    }
    double constant = functions.stream().mapToDouble(AdditiveFunction::constant).sum();
    return new AdditiveFunction(constant, trees, List.of(), List.of())
        .times(1.0 / functions.size());
  }

  public AdditiveFunction plus(double shift) {
    return new AdditiveFunction(constant + shift, trees, effects, hosted);
  }

  public AdditiveFunction times(double factor) {
    return new AdditiveFunction(
        constant * factor,
        trees.stream().map(tree -> tree.times(factor)).toList(),
        effects.stream().map(effect -> effect.times(factor)).toList(),
        hosted.stream()
            .map(term -> new Term.Hosted(term.model(), term.multiplier() * factor))
            .toList());
  }

  /** The constant term when the effects are written as coefficient · x. */
  public double intercept() {
    return constant
        - effects.stream().mapToDouble(term -> term.coefficient() * term.predictor().mean()).sum();
  }

  double withoutTrees(Row row) {
    double sum = constant;
    for (int i = 0; i < effects.size(); i++) {
      sum += effects.get(i).valueOf(row);
    }
    for (int i = 0; i < hosted.size(); i++) {
      sum += hosted.get(i).multiplier() * hosted.get(i).model().predict(row);
    }
    return sum;
  }

  void addImportance(double[] byFeature) {
    for (Tree tree : trees) {
      for (TreeNode node : tree.nodes()) {
        if (node instanceof TreeNode.Branch branch) {
          byFeature[branch.condition().feature()] += branch.gain();
        }
      }
    }
    for (Effect effect : effects) {
      Predictor predictor = effect.predictor();
      byFeature[predictor.feature()] += Math.abs(effect.coefficient()) * predictor.spread();
    }
  }
}
