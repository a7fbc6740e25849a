package org.jelboost.internal;

import java.util.Map;

/** The phrases by which a warning says what to do, each with the command's option for doing it. */
public final class Remedies {
  public static final String NAME_POSITIVE = "name that class as the positive one";

  public static final String SAMPLING_WEIGHTS = "declare them as sampling weights";
  public static final String GROUPS = "declare the groups that the rows belong to";
  public static final String GROUP_COLUMN = "declare that column as the rows' group";
  public static final String TIME_COLUMN = "declare that column as the rows' time";
  public static final String DELONG = "choose DeLong's method";

  private static final Map<String, String> WITH_OPTIONS =
      Map.of(
          NAME_POSITIVE, "name that class with --positive",
          SAMPLING_WEIGHTS, "give them with --sampling-weight",
          GROUPS, "name a column that tells the sets apart with --group",
          GROUP_COLUMN, "name that column with --group",
          TIME_COLUMN, "name that column with --time",
          DELONG, "use --method delong");

  private Remedies() {}

  /** A message as the command words it. */
  public static String withOptions(String message) {
    String worded = message;
    for (Map.Entry<String, String> remedy : WITH_OPTIONS.entrySet()) {
      worded = worded.replace(remedy.getKey(), remedy.getValue());
    }
    return worded;
  }
}
