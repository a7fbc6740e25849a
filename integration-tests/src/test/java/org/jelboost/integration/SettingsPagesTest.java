package org.jelboost.integration;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.internal.setting.BoostSettings.BOOSTER;
import static org.jelboost.internal.setting.BoostSettings.CB_ADABOOST;
import static org.jelboost.internal.setting.BoostSettings.GRADIENT_PROBIT;
import static org.jelboost.internal.setting.BoostSettings.LINEAR_QUANTILE;
import static org.jelboost.internal.setting.BoostSettings.PROBIT;
import static org.jelboost.internal.setting.BoostSettings.QUANTILE;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.DensityRatioSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingTable;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.internal.setting.ValueRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Writes the manual's tables of settings from those of core, and fails if a page differs. */
class SettingsPagesTest {
  private static final String REGENERATE =
      "mvn -Dquick -pl integration-tests -am test -Dtest=SettingsPagesTest -Dsurefire.failIfNoSpecifiedTests=false -Ddocs.write";

  static Stream<Arguments> tables() {
    return Stream.of(
        arguments(
            "learners.md",
            "all boosters",
            markdown(
                BoostSettings.CLASSIFIER.settings(),
                PROBIT,
                GRADIENT_PROBIT,
                CB_ADABOOST,
                QUANTILE,
                LINEAR_QUANTILE,
                BoostSettings.MEAN)),
        arguments("learners.md", "GradientProbitBoost", own(GRADIENT_PROBIT)),
        arguments("learners.md", "CbAdaBoost", own(CB_ADABOOST)),
        arguments("learners.md", "quantiles", own(QUANTILE, LINEAR_QUANTILE)),
        arguments("svdd.md", "Svdd", whole(SvddSettings.TABLE)),
        arguments("models.md", "DensityRatio", whole(DensityRatioSettings.TABLE)),
        arguments("label-noise.md", "LabelConfidence", whole(BoostSettings.LABEL_CONFIDENCE)));
  }

  @ParameterizedTest(name = "{1} in {0}")
  @MethodSource("tables")
  void thePageHasTheTableOfCore(String page, String title, String expected) throws IOException {
    Path file = Page.ROOT.resolve("docs").resolve(page);
    String text = Files.readString(file).replace("\r\n", "\n");
    String marker = "<!-- SettingsPagesTest writes the table of %s. -->\n".formatted(title);
    Matcher table = Pattern.compile(Pattern.quote(marker) + "((?:\\|.*\n)*)").matcher(text);
    assertThat(table.find()).as("%s has the line %s", page, marker).isTrue();

    if (Boolean.getBoolean("docs.write")) {
      Files.writeString(
          file, text.substring(0, table.start(1)) + expected + text.substring(table.end(1)));
    } else {
      assertThat(table.group(1))
          .as("docs/%s is out of date. Regenerate it with%n%s%n", page, REGENERATE)
          .isEqualTo(expected);
    }
  }

  private static String whole(SettingTable table) {
    return markdown(table.settings(), table);
  }

  /** The settings that these learners have beyond those of all boosters. */
  private static String own(SettingTable... tables) {
    return markdown(
        tables[0].settings().stream()
            .filter(each -> !BoostSettings.CLASSIFIER.settings().contains(each))
            .toList(),
        tables);
  }

  private static String markdown(List<Setting<?>> settings, SettingTable... tables) {
    return "| Setting | Meaning | Values | Defaults | As published |\n|---|---|---|---|---|\n"
        + settings.stream().map(setting -> row(setting, List.of(tables))).collect(joining());
  }

  private static String row(Setting<?> setting, List<SettingTable> tables) {
    String choices = setting.choices().stream().map("`%s`"::formatted).collect(joining(", "));
    String values = setting.range().map(ValueRange::text).orElse(choices);
    return "| `%s` | %s | %s | %s | %s |\n"
        .formatted(
            setting.name(),
            setting.help(),
            values,
            preset(setting, tables, false),
            preset(setting, tables, true));
  }

  /** The value that the boosters share, or else the first, and then a line for each other value. */
  private static String preset(Setting<?> setting, List<SettingTable> tables, boolean published) {
    Map<String, List<String>> learners =
        tables.stream()
            .filter(table -> table.settings().contains(setting))
            .collect(
                groupingBy(
                    table ->
                        (setting.choices().isEmpty() ? "%s" : "`%s`")
                            .formatted(table.preset(published).text(setting)),
                    LinkedHashMap::new,
                    mapping(SettingTable::learner, toList())));
    String shared = BOOSTER.preset(published).text(setting);
    String usual = learners.containsKey(shared) ? shared : learners.keySet().iterator().next();
    return usual
        + learners.keySet().stream()
            .filter(value -> !value.equals(usual))
            .map(value -> "<br>" + String.join(", ", learners.get(value)) + ": " + value)
            .collect(joining());
  }
}
