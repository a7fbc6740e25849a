package org.jelboost.weka;

import org.jelboost.stats.drift.Drift;
import org.jelboost.stats.drift.DriftReport;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Finds what changed between two sets of instances; see {@link Drift}. Attributes and labels are
 * matched by name, the class is compared like any other, and string and relational attributes are
 * left out.
 */
public final class WekaDrift {
  private WekaDrift() {}

  /** Each attribute's change, the largest first. */
  public static DriftReport of(Instances before, Instances after) {
    return of(before, after, Drift.withDefaults());
  }

  /** As {@link #of(Instances, Instances)}, with other settings. */
  public static DriftReport of(Instances before, Instances after, Drift settings) {
    return settings.of(WekaData.toTable(comparable(before)), WekaData.toTable(comparable(after)));
  }

  private static Instances comparable(Instances data) {
    Instances copy = new Instances(data);
    copy.setClassIndex(-1);
    copy.deleteAttributeType(Attribute.STRING);
    copy.deleteAttributeType(Attribute.RELATIONAL);
    return copy;
  }
}
