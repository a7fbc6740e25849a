package org.jelboost.weka.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.internal.Checks;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * What a user says of how instances belong together.
 *
 * @param group the name of the group attribute, or empty
 * @param time the name of the time attribute, or empty
 * @param samplingWeights whether even whole weights are sampling weights
 */
public record DesignAttributes(String group, String time, boolean samplingWeights) {
  public static final DesignAttributes NONE = new DesignAttributes("", "", false);

  /** These, completed by what only {@code other} says. */
  public DesignAttributes or(DesignAttributes other) {
    return new DesignAttributes(
        group.isEmpty() ? other.group : group,
        time.isEmpty() ? other.time : time,
        samplingWeights || other.samplingWeights);
  }

  /**
   * The data as {@link MarkedInstances}, without the group attribute. Marks that they already have
   * stay, unless an attribute takes their place.
   *
   * @throws InvalidInputException if an attribute is absent, of the wrong type, or has a gap
   */
  public Instances applyTo(Instances data) {
    if (equals(NONE)) {
      return data;
    }
    StudyDesign marked = MarkedInstances.designOf(data);
    // Whoever marked the groups has taken their attribute away.
    boolean readsGroups =
        !group.isEmpty() && (data.attribute(group) != null || !marked.hasGroups());
    StudyDesign groups = readsGroups ? groupsIn(data, complete(data, group, "group")) : marked;
    double[] times = time.isEmpty() ? marked.times() : timesIn(data);
    Instances shown = new Instances(data);
    if (readsGroups) {
      shown.deleteAttributeAt(data.attribute(group).index());
    }
    MarkedInstances.mark(
        shown,
        times.length == 0 ? groups : groups.withTimes(times),
        samplingWeights || MarkedInstances.areSampled(data));
    return shown;
  }

  /** Instances that come after the learning, which need no group or time, with their groups. */
  public Instances applyToLater(Instances data) {
    Attribute attribute = data.attribute(group);
    if (group.isEmpty() || attribute == null) {
      return data;
    }
    Instances marked = new Instances(data);
    MarkedInstances.mark(marked, groupsIn(data, attribute), false);
    return marked;
  }

  /** An instance without a group is one of its own. */
  private static StudyDesign groupsIn(Instances data, Attribute attribute) {
    if (attribute.isRelationValued()) {
      throw wrongType(attribute, "group", "nominal, a string or numeric");
    }
    List<String> names = new ArrayList<>();
    for (Instance instance : data) {
      if (instance.isMissing(attribute)) {
        names.add("the missing group of instance " + (names.size() + 1));
      } else {
        names.add(
            attribute.isNumeric()
                ? Checks.plain(instance.value(attribute))
                : instance.stringValue(attribute));
      }
    }
    return StudyDesign.ofGroups(names);
  }

  private double[] timesIn(Instances data) {
    Attribute attribute = complete(data, time, "time");
    if (!attribute.isNumeric()) {
      throw wrongType(attribute, "time", "a date or numeric");
    }
    return data.attributeToDoubleArray(attribute.index());
  }

  private static Attribute complete(Instances data, String name, String role) {
    Attribute attribute = data.attribute(name);
    if (attribute == null) {
      List<String> names =
          IntStream.range(0, data.numAttributes())
              .mapToObj(index -> data.attribute(index).name())
              .toList();
      throw new InvalidInputException(
          "there is no %s attribute '%s'; the attributes are %s"
              .formatted(role, name, Checks.listed(names)));
    }
    if (attribute.index() == data.classIndex()) {
      throw new InvalidInputException(
          "the attribute '%s' cannot be both class and %s".formatted(name, role));
    }
    for (int row = 0; row < data.size(); row++) {
      if (data.get(row).isMissing(attribute)) {
        throw new InvalidInputException(
            "the %s of instance %d is missing in attribute '%s'".formatted(role, row + 1, name));
      }
    }
    return attribute;
  }

  private static InvalidInputException wrongType(Attribute attribute, String role, String wanted) {
    return new InvalidInputException(
        "the %s attribute '%s' must be %s, but its type is %s"
            .formatted(role, attribute.name(), wanted, Attribute.typeToString(attribute)));
  }
}
