package org.jelboost.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/** Matches labels that two files spell differently: in case, spacing or a final full stop. */
public final class LabelSpelling {
  private static final Pattern SPACES_OR_FINAL_STOP = Pattern.compile("\\s+|\\.$");

  private LabelSpelling() {}

  /** A text that is equal for the spellings of one label. */
  public static String key(String label) {
    // Upper case first, because that of ß is SS.
    String folded = label.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    String plain = Normalizer.normalize(folded, Normalizer.Form.NFKC).strip();
    return SPACES_OR_FINAL_STOP.matcher(plain).replaceAll("");
  }

  /** Finds the index of the level that a label is a spelling of; −1 if none is, or several. */
  public static ToIntFunction<String> finder(List<String> levels) {
    Map<String, Integer> byKey = new HashMap<>();
    for (int level = 0; level < levels.size(); level++) {
      byKey.merge(key(levels.get(level)), level, (one, another) -> -1);
    }
    return label -> byKey.getOrDefault(key(label), -1);
  }
}
