package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.functions.supportVector.Kernel;
import weka.classifiers.functions.supportVector.RBFKernel;
import weka.classifiers.meta.ProbitBoost;
import weka.classifiers.meta.QuantileBoost;
import weka.classifiers.misc.LSVDD;
import weka.classifiers.trees.DecisionStump;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.PropertyPath;
import weka.core.Utils;

class OptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      meta.ProbitBoost -I 0                      | rounds must be at least 1, but is 0
      meta.ProbitBoost -I many                   | rounds must be a whole number, but is 'many'
      meta.ProbitBoost -I 2.5                    | rounds must be a whole number of at most
      meta.ProbitBoost -H -1                     | shrinkage must be in (0, 1], but is -1
      meta.ProbitBoost -H 0,5                    | shrinkage must be a number, but is '0,5'
      meta.ProbitBoost -S x                      | seed must be a whole number, but is 'x'
      meta.ProbitBoost -preset paper             | one of defaults, published, but is 'paper'
      meta.ProbitBoost -weak-learner bush        | one of tree, linear, weka, but is 'bush'
      meta.ProbitBoost -early-stopping maybe     | one of true, false, but is 'maybe'
      meta.ProbitBoost -dept 2                   | Illegal options: -dept 2
      meta.ProbitBoost -W weka.classifiers.trees.J48 | J48 must handle a numeric class
      meta.ProbitBoost -W a.B -weak-learner tree | weak-learner must be weka
      meta.CbAdaBoost -noise-rate 0.5            | must be in [0, 0.5), but is 0.5
      meta.QuantileBoost -quantiles 0.5,1        | must be in (0, 1), but is 1
      functions.LinearQuantile -quantiles 0.1;0.9 | quantiles must be numbers separated by commas
      misc.LSVDD -C 0                            | C must be finite and greater than 0, but is 0
      misc.LSVDD -kernel polynomial -degree 0    | degree must be from 1 to 20, but is 0
      misc.LSVDD -degree 3                       | degree needs kernel=polynomial
      misc.LSVDD -K weka.classifiers.functions.supportVector.StringKernel | numeric attributes
      """)
  void refusesBadSettings(String specification, String message) {
    assertThatThrownBy(() -> Fixtures.classifier(specification)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      meta.ProbitBoost   | cpu  | Cannot handle numeric class! The class attribute 'class' must be
      meta.QuantileBoost | iris | must be one of: numeric class, date class
      misc.LSVDD         | iris | must be one of: unary class, binary class
      misc.LSVDD -normal none                | vote | 'none'
      meta.CbAdaBoost -confidence-attribute absent | iris | there is no column 'absent'
      meta.CbAdaBoost -confidence-attribute crime  | vote | must name a numeric attribute
      meta.CbAdaBoost -confidence-attribute sepallength | iris | must be in [0, 1], but is 5.1
      """)
  void refusesDataThatDoesNotSuitTheSettings(String specification, String data, String message) {
    assertThatThrownBy(() -> Fixtures.built(specification, Fixtures.load(data)))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "meta.ProbitBoost",
        "meta.ProbitBoost -preset published -I 7 -H 0.5 -S 3",
        "meta.CbAdaBoost -weak-learner weka -W weka.classifiers.trees.J48 -- -C 0.1 -M 2",
        "misc.LSVDD -C 2 -kernel weka -K \"weka.classifiers.functions.supportVector.Puk -O 1.0 -S 2.0 -C 250007\""
      })
  void listsOnlyWhatWasChanged(String specification) throws Exception {
    assertThat(Utils.toCommandLine(Fixtures.classifier(specification)))
        .isEqualTo("weka.classifiers." + specification);
  }

  @Test
  void aRefusedCommandLineLeavesTheEarlierOptions() throws Exception {
    AbstractClassifier classifier =
        Fixtures.classifier("meta.ProbitBoost -I 7 -W weka.classifiers.rules.ZeroR");

    assertThatThrownBy(() -> classifier.setOptions(Utils.splitOptions("-I 9 -depth 99")))
        .isInstanceOf(InvalidInputException.class);
    assertThat(classifier.getOptions())
        .containsExactly("-I", "7", "-weak-learner", "weka", "-W", "weka.classifiers.rules.ZeroR");
  }

  @Test
  void theSettingsOfAModelFitTheOutputWindow() throws Exception {
    QuantileBoost classifier = new QuantileBoost();
    classifier.setRounds("2");
    classifier.buildClassifier(Fixtures.load("cpu"));

    assertThat(classifier.toString().lines()).allMatch(line -> line.length() <= 100);
    assertThat(classifier.toString()).isEqualToNormalizingWhitespace(classifier.core().toString());
  }

  @Test
  void theDialogMayHoldHalfTypedTextUntilTheBuild() {
    ProbitBoost classifier = new ProbitBoost();
    assertThat(classifier.getShrinkage()).isEqualTo("from preset");

    classifier.setShrinkage("0.");
    assertThatThrownBy(() -> classifier.buildClassifier(Fixtures.load("iris")))
        .hasMessage("shrinkage must be in (0, 1], but is 0");

    classifier.setShrinkage("");
    assertThat(classifier.getOptions()).isEmpty();
  }

  @Test
  void constraintsAreListedOrRepeated() throws Exception {
    QuantileBoost classifier = new QuantileBoost();
    classifier.setOptions(
        new String[] {"-I", "2", "-increasing", "MMIN, MMAX", "-increasing", "a\\,b"});
    Instances cpu = Fixtures.load("cpu");
    cpu.renameAttribute(cpu.attribute("CACH"), "a,b");
    classifier.buildClassifier(cpu);
    assertThat(classifier.core().toString())
        .contains("increasing=MMIN, increasing=MMAX, increasing=a,b,");
  }

  /** Cancel in a part's dialog sets a copy of what the getter gave. */
  @Test
  void handingBackAPartThatWasNeverChosenChangesNothing() throws Exception {
    ProbitBoost booster = new ProbitBoost();
    LSVDD sphere = new LSVDD();

    booster.setClassifier(AbstractClassifier.makeCopy(booster.getClassifier()));
    sphere.setWekaKernel(Kernel.makeCopy(sphere.getWekaKernel()));

    assertThat(booster.getOptions()).isEmpty();
    assertThat(sphere.getOptions()).isEmpty();
  }

  @Test
  void settingAPartStillChoosesIt() throws Exception {
    ProbitBoost booster = new ProbitBoost();
    LSVDD sphere = new LSVDD();
    RBFKernel edited = (RBFKernel) Kernel.makeCopy(sphere.getWekaKernel());
    edited.setGamma(0.5);

    booster.setClassifier(new DecisionStump());
    sphere.setWekaKernel(edited);

    assertThat(booster.getOptions()).endsWith("weka", "-W", DecisionStump.class.getName());
    assertThat(Utils.joinOptions(sphere.getOptions()))
        .contains(RBFKernel.class.getName() + " ", "-G 0.5");
  }

  /** GridSearch and MultiSearch set an int or a double by its property path. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "meta.ProbitBoost",
        "meta.GradientProbitBoost",
        "meta.CbAdaBoost",
        "meta.QuantileBoost",
        "functions.LinearQuantile",
        "functions.DensityRatio",
        "misc.LSVDD"
      })
  void everyNumericOptionHasANumericProperty(String name) throws Exception {
    AbstractClassifier classifier = Fixtures.classifier(name);
    for (PropertyDescriptor text :
        Introspector.getBeanInfo(classifier.getClass()).getPropertyDescriptors()) {
      OptionMetadata option =
          text.getPropertyType() == String.class
              ? text.getReadMethod().getAnnotation(OptionMetadata.class)
              : null;
      if (option == null || !isOneNumber(option.displayName())) {
        continue;
      }
      String path = text.getName() + "Value";
      Object leftAlone = PropertyPath.getValue(classifier, path);
      Object value = leftAlone instanceof Integer ? (Object) 3 : (Object) 0.25;

      PropertyPath.setValue(classifier, path, value);
      assertThat(PropertyPath.getValue(classifier, text.getName())).isEqualTo(value.toString());
      assertThat(PropertyPath.getValue(classifier, path)).isEqualTo(value);

      PropertyPath.setValue(classifier, path, leftAlone);
      assertThat(classifier.getOptions()).isEmpty();
    }
  }

  private static boolean isOneNumber(String option) {
    return LearnerType.ALL.stream()
        .flatMap(type -> type.settings().stream())
        .filter(setting -> setting.name().equalsIgnoreCase(option))
        .anyMatch(
            setting ->
                setting.type() == Setting.Type.WHOLE || setting.type() == Setting.Type.NUMBER);
  }

  @Test
  void theModelSaysHowManyRoundsWereKeptAndWhy() throws Exception {
    ProbitBoost stopped =
        (ProbitBoost) Fixtures.built("meta.ProbitBoost -I 100 -H 1", Fixtures.load("credit-g"));
    Instances iris = Fixtures.load("iris");

    assertThat(stopped.toString())
        .contains("Early stopping kept the first " + stopped.core().rounds() + " of ")
        .contains("The 100 rounds that were set are only a limit");
    assertThat(Fixtures.built("meta.ProbitBoost -I 3", iris).toString())
        .contains("more rounds may help");
    assertThat(Fixtures.built("meta.ProbitBoost -I 3 -early-stopping false", iris).toString())
        .contains("Rounds: 3\n\n");
    assertThat(
            Fixtures.built("meta.ProbitBoost -I 50 -early-stopping false -tolerance 1", iris)
                .toString())
        .contains("before its limit of 50 rounds");
  }

  @Test
  void theModelPrintsItsBaseLearner() throws Exception {
    String printed =
        Fixtures.built(
                "meta.ProbitBoost -I 2 -early-stopping false -W weka.classifiers.trees.REPTree -- -L 1",
                Fixtures.load("vote"))
            .toString();

    assertThat(printed)
        .containsPattern("^Base learner: weka.classifiers.trees.REPTree .*-L 1")
        .contains("physician-fee-freeze = y")
        .doesNotContain("@");
  }
}
