package org.jelboost.internal.setting;

import static org.jelboost.internal.setting.Setting.number;
import static org.jelboost.internal.setting.SettingTable.rule;

/** The settings of the density-ratio model as a classifier. */
public final class DensityRatioSettings {
  public static final String INDEX_HELP =
      "The numeric feature with which the coefficients vary. Unless it is given, the one whose interactions best explain what constant coefficients leave.";
  public static final Setting<String> INDEX = Setting.any("index", Setting.Type.COLUMN, INDEX_HELP);

  public static final String BANDWIDTH_HELP =
      "The half-width of a window, in the index's units. Unless it is given, the data choose it.";
  public static final Setting<Double> BANDWIDTH =
      number("bandwidth", ValueRange.POSITIVE, BANDWIDTH_HELP);

  public static final String RIDGE_HELP = "The penalty on the squared standardised coefficients.";
  public static final Setting<Double> RIDGE = number("ridge", ValueRange.NON_NEGATIVE, RIDGE_HELP);

  public static final String POWER_HELP =
      "How effects combine: at 0 they multiply the odds, and at 1 they add.";
  public static final Setting<Double> POWER = number("power", ValueRange.between(0, 1), POWER_HELP);

  public static final SettingTable TABLE =
      SettingTable.of("DensityRatio")
          .row(INDEX, rule("automatic"))
          .row(BANDWIDTH, rule("automatic"))
          .row(RIDGE, 1.0, 0.0)
          .row(POWER, 0.0)
          .withSeedAndThreads();

  private DensityRatioSettings() {}
}
