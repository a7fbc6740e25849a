package org.jelboost.internal;

import java.util.regex.Pattern;

/** The names that people give to a column that says whose row it is. */
public final class IdentifierNames {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i:(.*[ _.-])?u?u?id|id[ _.-].+|u?subjid|mrn"
              + "|(patient|subject|participant|person|individual|respondent|customer|client|user|speaker)"
              + "([ _.-]?(id|no|nr|nbr|num|number|code|name|#))?)"
              + "|.*[a-z](Id|ID)");

  private IdentifierNames() {}

  public static boolean matches(String name) {
    return NAME.matcher(name).matches();
  }
}
