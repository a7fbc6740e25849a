package org.jelboost.datasets;

import java.util.List;

/**
 * An entry in the catalogue of {@link Datasets}.
 *
 * @param columns the number of features; the target is not counted
 * @param classes the number of classes that have rows; 0 for regression
 * @param classOrder the classes from lowest to highest if they are ordered; otherwise empty
 * @param licence the SPDX identifier of the data's licence
 */
public record Dataset(
    String name,
    String description,
    int rows,
    int columns,
    int classes,
    List<String> classOrder,
    String credit,
    String licence) {

  public Dataset {
    classOrder = List.copyOf(classOrder);
  }

  /** The task in words, such as "regression", "2 classes" or "3 ordered classes". */
  public String task() {
    if (classes == 0) {
      return "regression";
    }
    return classes + (classOrder.isEmpty() ? " classes" : " ordered classes");
  }
}
