package org.jelboost.cli.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the names in the column {@code method} mean, for the help and the page. */
public final class Methods {
  private static final List<Map.Entry<String, String>> MEANINGS =
      List.of(
          Map.entry(
              "bounded",
              "Jackknife empirical likelihood (JEL) that allows for unseen extreme scores, so that it holds when a class is small."),
          Map.entry(
              "tempered",
              "For a difference: the bounded interval with its unseen scores moved a quarter of the way in, spanned with the normal one."),
          Map.entry(
              "guarded",
              "The span of Yang's JEL interval and the normal one, with the larger p-value."),
          Map.entry("wang", "JEL as Wang (2010) gives it."),
          Map.entry("yang", "JEL as Yang (2012) gives it."),
          Map.entry("delong", "The normal interval; for AUC it is DeLong's, the default of pROC."),
          Map.entry(
              "mid-p",
              "The binomial interval for a share, which counts the observed outcome by half."),
          Map.entry("el", "Empirical likelihood for a mean loss."),
          Map.entry(
              "bounded el",
              "Empirical likelihood that allows for unseen extreme losses or outcomes."),
          Map.entry("jel", "Jackknife empirical likelihood."));

  private Methods() {}

  public static Map<String, String> all() {
    return meanings(MEANINGS.stream().map(Map.Entry::getKey).toList());
  }

  /** The methods that scores alone can get. */
  public static Map<String, String> ofScores() {
    Map<String, String> meanings = all();
    meanings.keySet().removeAll(List.of("el", "jel"));
    return meanings;
  }

  /** The meaning of each of these names that has one. */
  public static Map<String, String> meanings(List<String> names) {
    Map<String, String> meanings = new LinkedHashMap<>();
    MEANINGS.stream()
        .filter(method -> names.contains(method.getKey()))
        .forEach(method -> meanings.put(method.getKey(), method.getValue()));
    return meanings;
  }
}
