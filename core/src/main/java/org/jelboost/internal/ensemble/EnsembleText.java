package org.jelboost.internal.ensemble;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DateExpansion;
import org.jelboost.internal.calendar.DatePart;
import org.jelboost.internal.calendar.DateText;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.tree.Condition;
import org.jelboost.internal.tree.Tree;
import org.jelboost.internal.tree.TreeNode;

/** Writes an ensemble for people to read: what matters most, then the start of each function. */
public final class EnsembleText {
  private static final int FEATURES_SHOWN = 10;
  private static final int TERMS_SHOWN = 3;
  private static final int LEVELS_SHOWN = 3;
  private static final Pattern MOST_ROUNDS =
      Pattern.compile(" " + BoostSettings.ROUNDS.name() + "=(\\d{1,9})\\b");

  private final DateExpansion expansion;
  private final List<Column> features;
  private final StringBuilder text = new StringBuilder();

  private EnsembleText(DateExpansion expansion) {
    this.expansion = expansion;
    this.features = expansion.expanded().features();
  }

  /** The print-out, with {@code titles} naming the outputs. */
  public static String of(String learner, Ensemble ensemble, List<String> titles) {
    EnsembleText page = new EnsembleText(ensemble.expansion());
    page.line(learner);
    page.summarise(ensemble);
    page.explainRounds(learner, ensemble);
    page.listImportance(ensemble.importance());
    for (int output = 0; output < titles.size(); output++) {
      page.describe(titles.get(output), ensemble.outputs().get(output), titles.size());
    }
    return page.text.toString();
  }

  /** A feature's name, or {@code feature=level} for an indicator. */
  public static String nameOf(Predictor predictor, List<Column> features) {
    Column column = features.get(predictor.feature());
    return predictor.level() == Predictor.NUMERIC
        ? column.name()
        : column.name() + "=" + column.levels().get(predictor.level());
  }

  private void summarise(Ensemble ensemble) {
    double[] losses = ensemble.heldOutLosses();
    int rounds = ensemble.rounds();
    boolean judged = rounds >= 0 && rounds < losses.length;
    line("Rounds: " + rounds + (judged ? ", held-out loss " + Checks.rounded(losses[rounds]) : ""));
  }

  /** A model keeps its settings only as the text in {@code learner}. */
  private void explainRounds(String learner, Ensemble ensemble) {
    Matcher setting = MOST_ROUNDS.matcher(learner);
    if (!setting.find()) {
      return;
    }
    int limit = Integer.parseInt(setting.group(1));
    int kept = ensemble.rounds();
    int tried = ensemble.heldOutLosses().length - 1;
    if (kept < tried) {
      line(
          "Early stopping kept the first %s of %s rounds tried, which did best on held-out rows."
              .formatted(kept, tried));
      line(
          "The %s rounds that were set are only a limit, unless early-stopping is false."
              .formatted(limit));
    } else if (kept < limit) {
      line("The fit converged, or was ended, before its limit of " + limit + " rounds.");
    } else if (kept == tried && learner.contains(BoostSettings.EARLY_STOPPING.name() + "=true")) {
      line("The last round that was allowed did best on held-out rows, so more rounds may help.");
    }
  }

  private void listImportance(double[] shares) {
    List<Integer> ranked =
        IntStream.range(0, shares.length)
            .filter(feature -> shares[feature] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(feature -> -shares[feature]))
            .toList();
    if (ranked.isEmpty()) {
      return;
    }
    line("\nImportance (" + ranked.size() + " of " + shares.length + " features used)");
    for (int feature : ranked.subList(0, Math.min(FEATURES_SHOWN, ranked.size()))) {
      String name = features.get(feature).name();
      line(String.format(Locale.ROOT, "  %5.1f%%  %s", 100 * shares[feature], name));
    }
  }

  private void describe(String title, AdditiveFunction function, int outputs) {
    line("\n" + title + " =");
    line("    " + Checks.rounded(function.intercept()));
    for (Effect effect : function.effects()) {
      String sign = effect.coefficient() < 0 ? "  - " : "  + ";
      String name = nameOf(effect.predictor(), features);
      double size = Math.abs(effect.coefficient());
      if (expansion.isInstant(effect.predictor().feature())) {
        size *= DatePart.MILLIS_PER_DAY;
        name += " (days since 1970)";
      }
      line(sign + Checks.rounded(size) + " * " + name);
    }
    int shown = outputs > 1 ? 1 : TERMS_SHOWN;
    for (int i = 0; i < Math.min(shown, function.trees().size()); i++) {
      line("  + tree " + (i + 1));
      describeNode(function.trees().get(i), 0, 0);
    }
    for (int i = 0; i < Math.min(shown, function.hosted().size()); i++) {
      Term.Hosted term = function.hosted().get(i);
      line("  + " + Checks.rounded(term.multiplier()) + " * model " + (i + 1));
      text.append(term.model().toString().strip().indent(6));
    }
    int hidden = function.trees().size() + function.hosted().size() - shown;
    if (hidden > 0) {
      line("  + " + hidden + " more");
    }
  }

  private void describeNode(Tree tree, int id, int depth) {
    if (depth == LEVELS_SHOWN || !(tree.nodes().get(id) instanceof TreeNode.Branch branch)) {
      return;
    }
    for (int side = 0; side < 2; side++) {
      int child = branch.left() + side;
      String outcome = depth + 1 == LEVELS_SHOWN ? ": (more tests)" : "";
      if (tree.nodes().get(child) instanceof TreeNode.Leaf leaf) {
        outcome = ": " + Checks.rounded(leaf.value());
      }
      line("      " + "|   ".repeat(depth) + test(branch.condition(), side == 0) + outcome);
      describeNode(tree, child, depth + 1);
    }
  }

  private String test(Condition condition, boolean left) {
    Column column = features.get(condition.feature());
    boolean takesMissing = left == condition.missingLeft();
    if (condition instanceof Condition.Among among) {
      List<String> levels = among.levels().stream().mapToObj(column.levels()::get).toList();
      return column.name() + (takesMissing ? " not in {" : " in {") + Checks.listed(levels) + "}";
    }
    double threshold = ((Condition.AtMost) condition).threshold();
    if (threshold == Double.MAX_VALUE && !condition.missingLeft()) {
      return column.name() + (left ? " is present" : " is missing");
    }
    return column.name()
        + (left ? " <= " : " > ")
        + DateText.threshold(expansion, condition.feature(), threshold)
        + (takesMissing ? " or missing" : "");
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
