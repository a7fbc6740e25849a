package org.jelboost.weka.internal;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jelboost.data.StudyDesign;
import weka.classifiers.Classifier;
import weka.core.Utils;

/** Groups and times travel with the instances, which a classifier around ours may rebuild. */
public final class Wrappers {
  private static final Pattern CLASS_NAME = Pattern.compile("weka\\.classifiers(\\.\\w+)+");

  private Wrappers() {}

  /** A warning if {@code classifier} may hide the design from one of ours inside it. */
  public static List<String> warnings(String name, Classifier classifier, StudyDesign design) {
    boolean mayHide =
        !design.isIndependent()
            && !(classifier instanceof LearnerAdapter)
            && CLASS_NAME
                .matcher(Utils.toCommandLine(classifier))
                .results()
                .map(MatchResult::group)
                .anyMatch(Wrappers::isOurs);
    return mayHide
        ? List.of(
            name
                + ": if this classifier filters or rebuilds the rows, jelboost's classifier inside it loses their groups and times in its own splits, and may overfit; run that one on its own to compare")
        : List.of();
  }

  private static boolean isOurs(String className) {
    try {
      return LearnerAdapter.class.isAssignableFrom(
          Class.forName(className, false, LearnerAdapter.class.getClassLoader()));
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return false;
    }
  }
}
