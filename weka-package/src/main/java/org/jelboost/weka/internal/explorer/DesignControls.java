package org.jelboost.weka.internal.explorer;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import org.jelboost.weka.internal.design.DesignAttributes;
import weka.core.Attribute;
import weka.core.Instances;

/** The controls for the group attribute, the time attribute and the kind of weight. */
final class DesignControls {
  private static final String NONE = "(none)";

  private final JComboBox<String> group = Widgets.choice("group");
  private final JComboBox<String> time = Widgets.choice("time");
  private final JComboBox<String> weights = Widgets.choice("weights");

  /** Adds the controls to {@code form}. */
  DesignControls(Form form) {
    group.setToolTipText(
        "Marks instances that belong together, such as one patient's. No classifier learns from it.");
    time.setToolTipText("Puts the instances in time order, so that the folds go forward");
    weights.setToolTipText(
        "Whether instance weights count cases, or are a survey's, whose scale means nothing");
    group.addItem(NONE);
    time.addItem(NONE);
    weights.addItem("Counts");
    weights.addItem("Sampling weights");
    form.add("Group", group);
    form.add("Time", time);
    form.add("Weights are", weights);
  }

  /** Offers the attributes that suit each role. A choice stays if the new data still have it. */
  void setInstances(Instances data) {
    offer(group, data, attribute -> !attribute.isRelationValued());
    offer(time, data, Attribute::isNumeric);
  }

  DesignAttributes choices() {
    return new DesignAttributes(chosen(group), chosen(time), weights.getSelectedIndex() > 0);
  }

  private static void offer(JComboBox<String> choice, Instances data, Predicate<Attribute> suits) {
    String earlier = chosen(choice);
    List<String> names =
        IntStream.range(0, data.numAttributes())
            .mapToObj(data::attribute)
            .filter(suits)
            .map(Attribute::name)
            .toList();
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(new String[] {NONE});
    model.addAll(names);
    choice.setModel(model);
    choice.setSelectedIndex(names.indexOf(earlier) + 1);
  }

  private static String chosen(JComboBox<String> choice) {
    return choice.getSelectedIndex() > 0 ? choice.getItemAt(choice.getSelectedIndex()) : "";
  }
}
