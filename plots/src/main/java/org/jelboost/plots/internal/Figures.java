package org.jelboost.plots.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Checks;

/** Numbers and names as plots and the text beside them print them. */
public final class Figures {
  private static final int MOST_DECIMALS = 6;

  private Figures() {}

  /** For example {@code 0.843 (0.643 to 0.975)}. */
  public static String interval(Estimate estimate) {
    return interval(estimate.value(), estimate.lower(), estimate.upper());
  }

  /** The value and its limits, to three decimals, or to more where the limits would look alike. */
  public static String interval(double value, double lower, double upper) {
    if (Double.isNaN(value)) {
      return Status.UNDEFINED.toString();
    }
    double width = upper - lower;
    int decimals = width > 0 ? (int) Math.max(3, 1 - Math.floor(Math.log10(width))) : 3;
    String number =
        decimals > MOST_DECIMALS || Math.abs(value) >= 1000 ? "%.5g" : "%." + decimals + "f";
    String limits = Double.isNaN(width) ? "no interval" : number + " to " + number;
    return String.format(Locale.ROOT, number + " (" + limits + ")", value, lower, upper);
  }

  /** For example {@code p = 0.027} for the name {@code p}; empty if it is undefined. */
  public static String pValue(String name, double p) {
    if (Double.isNaN(p)) {
      return "";
    }
    return name + (p < 0.001 ? " < 0.001" : String.format(Locale.ROOT, " = %.3f", p));
  }

  /** For example {@code 97.5%} for 0.975. */
  public static String percent(double share) {
    return tick(100 * share) + "%";
  }

  /** A measure's name at the start of a line. */
  public static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** A number without the noise in its last bits. */
  public static String tick(double value) {
    return Checks.plain(BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue());
  }
}
