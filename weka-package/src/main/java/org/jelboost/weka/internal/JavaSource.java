package org.jelboost.weka.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedModel;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Column;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.ensemble.AdditiveFunction;
import org.jelboost.internal.ensemble.ClassifierParts;
import org.jelboost.internal.ensemble.Effect;
import org.jelboost.internal.ensemble.Ensemble;
import org.jelboost.internal.ensemble.MeanParts;
import org.jelboost.internal.ensemble.QuantileParts;
import org.jelboost.internal.kinds.ModelCases;
import org.jelboost.internal.loss.TargetScale;
import org.jelboost.internal.tree.Condition;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeNode;
import org.jelboost.model.ClassificationModel;
import org.jelboost.weka.internal.dates.WekaDates;

/**
 * A boosted model as a Java class that needs no library.
 *
 * <p>The class is a fixed reader plus the model as text, in the form that its template describes.
 * Code for each tree would outgrow the JVM's limits on a method and on a class's constants. Labels
 * are percent-encoded, so nothing a user wrote can end a string.
 */
final class JavaSource {
  private static final int LINE_LENGTH = 90;

  /** Keeps each string under the 65,535 bytes that a class file allows. */
  private static final int LINES_PER_STRING = 700;

  private final Fitted<?> fitted;
  private final StringBuilder text = new StringBuilder();

  /** By expanded feature, its place among the cells of the generated class. */
  private final List<Integer> cellOfFeature = new ArrayList<>();

  private final Map<BitSet, Integer> setNumbers = new HashMap<>();

  private JavaSource(Fitted<?> fitted) {
    this.fitted = fitted;
  }

  static String of(Fitted<? extends BoostedModel> fitted, String className) {
    if (!className.matches("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*")) {
      throw new InvalidInputException(
          "the class name must be a Java identifier, but is '" + className + "'");
    }
    JavaSource source = new JavaSource(fitted);
    String literals =
        ModelCases.match(
            fitted.model(),
            source::ofClassifier,
            source::ofQuantiles,
            source::ofMean,
            sphere -> {
              throw new InvalidInputException("an L-SVDD model has no source code");
            });
    return template().replace("$MODEL", literals).replace("$NAME", className);
  }

  private String ofClassifier(ClassificationModel model) {
    ClassifierParts parts = ClassifierParts.load(model.save());
    add(parts.ensemble());
    parts.levels().forEach(level -> entry("class", level));
    return literals();
  }

  private String ofQuantiles(QuantileModel model) {
    QuantileParts parts = QuantileParts.load(model.save());
    add(parts.ensemble());
    TargetScale scale = parts.scale();
    entry("scale", scale.centre(), scale.unit(), scale.least(), scale.most());
    entry("rank", model.quantileLevels().indexOf(model.centralLevel()));
    return literals();
  }

  private String ofMean(MeanModel model) {
    add(MeanParts.load(model.save()).ensemble());
    return literals();
  }

  private void add(Ensemble ensemble) {
    List<Column> features = ensemble.schema().features();
    for (int feature = 0; feature < features.size(); feature++) {
      cellOfFeature.add(fitted.attributeOf(feature));
      List<String> levels = features.get(feature).levels();
      for (int level = 0; level < levels.size(); level++) {
        entry(
            "level",
            fitted.attributeOf(feature),
            level,
            URLEncoder.encode(levels.get(level), StandardCharsets.UTF_8));
      }
    }
    addDates(ensemble.expansion());
    ensemble.outputs().forEach(this::add);
  }

  private void addDates(DateExpansion expansion) {
    fitted
        .dates()
        .forEach(
            (feature, attribute) -> {
              if (!WekaDates.hasZone(attribute)) {
                entry("local", fitted.attributeOf(feature));
              }
            });
    int cell = cellOfFeature.stream().max(Comparator.naturalOrder()).orElse(0);
    for (DateExpansion.Derived derived : expansion.derived()) {
      cellOfFeature.add(++cell);
      entry("part", cell, fitted.attributeOf(derived.feature()), derived.part());
    }
  }

  private void add(AdditiveFunction function) {
    if (!function.hosted().isEmpty()) {
      throw new InvalidInputException(
          "source code needs the weak learner tree or linear, but this model's is weka");
    }
    entry("score", function.constant());
    for (Effect effect : function.effects()) {
      entry(
          "effect",
          cellOfFeature.get(effect.predictor().feature()),
          effect.predictor().level(),
          effect.predictor().mean(),
          effect.coefficient());
    }
    for (Tree tree : function.trees()) {
      entry("tree");
      tree.nodes().forEach(this::add);
    }
  }

  private void add(TreeNode node) {
    if (node instanceof TreeNode.Leaf leaf) {
      entry("leaf", leaf.value());
    } else if (node instanceof TreeNode.Branch branch) {
      int attribute = cellOfFeature.get(branch.condition().feature());
      if (branch.condition() instanceof Condition.AtMost test) {
        entry("atmost", attribute, branch.left(), test.missingLeft(), test.threshold());
      } else if (branch.condition() instanceof Condition.Among test) {
        int levels = numberOf(test.levels());
        entry("among", attribute, branch.left(), test.missingLeft(), levels);
      }
    }
  }

  /** Writes a set of levels when it is first used. */
  private int numberOf(BitSet levels) {
    return setNumbers.computeIfAbsent(
        levels,
        added -> {
          entry("set", added.stream().mapToObj(Integer::toString).collect(Collectors.joining(",")));
          return setNumbers.size();
        });
  }

  private void entry(String kind, Object... words) {
    text.append(kind);
    for (Object word : words) {
      text.append(' ').append(word);
    }
    text.append(';');
  }

  private String literals() {
    StringBuilder literals = new StringBuilder();
    for (int line = 0, from = 0; from < text.length(); line++, from += LINE_LENGTH) {
      if (line > 0) {
        literals.append(line % LINES_PER_STRING == 0 ? ",\n    " : "\n    + ");
      }
      literals
          .append('"')
          .append(text, from, Math.min(text.length(), from + LINE_LENGTH))
          .append('"');
    }
    return literals.toString();
  }

  private static String template() {
    try (InputStream in = JavaSource.class.getResourceAsStream("JavaSource.template")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
