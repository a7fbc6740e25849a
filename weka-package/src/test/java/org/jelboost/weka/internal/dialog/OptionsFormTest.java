package org.jelboost.weka.internal.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.Introspector;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.weka.driver.Screen;
import org.jelboost.weka.internal.OptionGuide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import weka.classifiers.functions.DensityRatio;
import weka.classifiers.functions.LinearQuantile;
import weka.classifiers.meta.CbAdaBoost;
import weka.classifiers.meta.GradientProbitBoost;
import weka.classifiers.meta.MeanBoost;
import weka.classifiers.meta.ProbitBoost;
import weka.classifiers.meta.QuantileBoost;
import weka.classifiers.misc.LSVDD;
import weka.classifiers.trees.DecisionStump;
import weka.core.OptionHandler;
import weka.core.OptionMetadata;
import weka.filters.supervised.attribute.AddLabelConfidence;
import weka.gui.PropertyPanel;
import weka.gui.PropertySheetPanel;

class OptionsFormTest {
  static Stream<OptionHandler> owners() {
    return Stream.of(
        new ProbitBoost(),
        new GradientProbitBoost(),
        new CbAdaBoost(),
        new QuantileBoost(),
        new MeanBoost(),
        new LinearQuantile(),
        new DensityRatio(),
        new LSVDD(),
        new AddLabelConfidence());
  }

  @ParameterizedTest
  @MethodSource("owners")
  void everyOptionSaysWhenToChangeItAndWhatItWillBe(OptionHandler owner) throws Exception {
    String[] options = owner.getOptions();
    PropertySheetPanel sheet = opened(owner);

    for (Property property : Property.allOf(owner, Introspector.getBeanInfo(owner.getClass()))) {
      if (property.descriptor().getReadMethod().isAnnotationPresent(OptionMetadata.class)) {
        assertThat(OptionGuide.of(property.name())).as(property.name()).isPresent();
        assertThat(
                control(sheet, JComponent.class, property.name())
                    .getToolTipText()
                    .replace("<br>", " "))
            .contains(OptionGuide.of(property.name()).orElseThrow().advice());
      }
      if (property.text().isEmpty()) {
        assertThat(shown(sheet, property.name()))
            .isNotBlank()
            .doesNotContain("from preset", "not set");
      }
    }
    assertThat(owner.getOptions()).isEqualTo(options);
  }

  @Test
  void theMainOptionsComeFirst() {
    JTabbedPane tabs =
        Screen.all(opened(new QuantileBoost()), JTabbedPane.class).findFirst().orElseThrow();

    assertThat(
            Screen.all(tabs.getSelectedComponent(), JLabel.class)
                .filter(label -> label.getLabelFor() != null))
        .map(JLabel::getText)
        .startsWith("preset", "quantiles", "rounds", "early-stopping", "shrinkage", "depth")
        .hasSizeLessThan(9);
  }

  @Test
  void theValuesFollowThePreset() {
    ProbitBoost booster = new ProbitBoost();
    PropertySheetPanel sheet = opened(booster);
    assertThat(shown(sheet, "depth"))
        .isEqualTo(BoostSettings.PROBIT.defaults().text(BoostSettings.DEPTH));
    assertThat(shown(sheet, "early-stopping")).isEqualTo("true (preset)");

    control(sheet, JComboBox.class, "preset").setSelectedItem("published");

    assertThat(shown(sheet, "depth")).isEqualTo("1");
    assertThat(shown(sheet, "early-stopping")).isEqualTo("false (preset)");
    assertThat(shown(sheet, "patience")).isEqualTo("not used unless early-stopping is true");
    assertThat(booster.getOptions()).containsExactly("-preset", "published");
  }

  @Test
  void aBadValueIsNamedAsItIsTyped() {
    ProbitBoost booster = new ProbitBoost();
    PropertySheetPanel sheet = opened(booster);
    JTextArea message = control(sheet, JTextArea.class, "message");

    control(sheet, JTextField.class, "shrinkage").setText("2");
    assertThat(message.getText()).isEqualTo("shrinkage must be in (0, 1], but is 2");
    control(sheet, JTextField.class, "shrinkage").setText("");
    control(sheet, JTextField.class, "seed").setText("x");
    assertThat(message.getText()).isEqualTo("seed must be a whole number, so it stays 1");
    control(sheet, JTextField.class, "seed").setText("5");

    assertThat(message.getText()).startsWith("Grey values");
    assertThat(booster.getOptions()).containsExactly("-S", "5");
  }

  @Test
  void aBaseLearnerIsOfferedOnceWekaIsChosen() {
    ProbitBoost booster = new ProbitBoost();
    PropertySheetPanel sheet = opened(booster);
    assertThat(shown(sheet, "weka-classifier")).isEqualTo("not used unless weak-learner is weka");

    control(sheet, JComboBox.class, "weak-learner").setSelectedItem("weka");
    assertThat(control(sheet, PropertyPanel.class, "weka-classifier").isVisible()).isTrue();
    assertThat(booster.getOptions()).endsWith("-W", DecisionStump.class.getName());

    control(sheet, JComboBox.class, "weak-learner").setSelectedIndex(0);
    assertThat(booster.getOptions()).isEmpty();
  }

  private static PropertySheetPanel opened(Object owner) {
    PropertySheetPanel sheet = new PropertySheetPanel();
    sheet.setTarget(owner);
    return sheet;
  }

  private static <T extends JComponent> T control(JComponent sheet, Class<T> type, String name) {
    return Screen.all(sheet, type)
        .filter(each -> name.equals(each.getName()))
        .findFirst()
        .orElseThrow();
  }

  /** What a user reads beside the label of an option that is left alone. */
  private static String shown(JComponent sheet, String name) {
    JComponent control = control(sheet, JComponent.class, name);
    if (control.isVisible() && control instanceof JComboBox<?> menu) {
      return Screen.cells(menu).map(cell -> ((JLabel) cell).getText()).findFirst().orElseThrow();
    }
    return Screen.all(control.getParent(), JLabel.class)
        .filter(label -> label.isVisible() && label.getParent().isVisible())
        .map(JLabel::getText)
        .findFirst()
        .orElseThrow();
  }
}
