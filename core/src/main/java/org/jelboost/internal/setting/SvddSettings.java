package org.jelboost.internal.setting;

import static org.jelboost.internal.setting.Setting.choice;
import static org.jelboost.internal.setting.Setting.number;
import static org.jelboost.internal.setting.SettingTable.rule;
import static org.jelboost.internal.setting.ValueRange.POSITIVE;

import java.util.List;

/** The settings of L-SVDD. */
public final class SvddSettings {
  public static final int USUAL_DEGREE = 2;

  public static final String KERNEL_HELP = "The kernel in whose feature space the sphere lies.";
  public static final Setting<String> KERNEL =
      choice("kernel", List.of("gaussian", "linear", "polynomial"), KERNEL_HELP);

  public static final String DEGREE_HELP = "The degree of the polynomial kernel.";
  public static final Setting<Integer> DEGREE =
      Setting.whole("degree", ValueRange.between(1, 20), DEGREE_HELP);

  public static final String SIGMA_HELP =
      "The width of the Gaussian kernel, in the units of the scaled features. The automatic one follows the distances between neighbouring rows.";

  /** Within these limits 1 / 2σ² is finite and above 0. */
  public static final Setting<Double> SIGMA =
      number("sigma", POSITIVE, SIGMA_HELP)
          .narrowed(new ValueRange(1e-150, 1e150, "from 1e-150 to 1e150"));

  public static final String C_HELP =
      "The penalty on rows outside the sphere. A small one tolerates contaminants.";
  public static final Setting<Double> C =
      number("c", POSITIVE, C_HELP)
          .narrowed(new ValueRange(1e-100, 1e100, "from 1e-100 to 1e100"))
          .labelled("C");

  public static final String REJECTED_SHARE_HELP =
      "The share of new normal rows to reject. It sets the threshold, and C unless that is given. With none, the threshold is the sphere's squared radius.";
  public static final Setting<Double> REJECTED_SHARE =
      number(
              "rejected-share",
              new ValueRange(Double.MIN_VALUE, 0.5, "in (0, 0.5]"),
              REJECTED_SHARE_HELP)
          .labelled("rejected share");

  public static final String SOLVER_HELP =
      "The exact working-set solver, or the paper's iteration, which takes at most 5,000 normal rows.";
  public static final Setting<String> SOLVER =
      choice("solver", List.of("working-set", "published"), SOLVER_HELP);

  public static final String SCALING_HELP =
      "Whether numeric features are scaled so that their units do not matter.";
  public static final Setting<String> SCALING =
      choice("scaling", List.of("automatic", "none"), SCALING_HELP);

  public static final String NORMAL_HELP =
      "The label of the rows to learn from. Unless it is given, the commonest; of several, the first by name.";
  public static final Setting<String> NORMAL =
      Setting.<String>any("normal", Setting.Type.LABEL, NORMAL_HELP)
          .inJava("normalLabel")
          .labelled("normal label");

  public static final SettingTable TABLE =
      SettingTable.of("Svdd")
          .row(KERNEL, "gaussian")
          .row(DEGREE, USUAL_DEGREE)
          .row(SIGMA, rule("automatic"), 8.0)
          .row(C, rule("automatic"), 2.0)
          .row(REJECTED_SHARE, 0.05, rule("none"))
          .row(SOLVER, "working-set", "published")
          .row(SCALING, "automatic", "none")
          .row(NORMAL, rule("commonest"))
          .withSeedAndThreads();

  private SvddSettings() {}
}
