package org.jelboost.datasets;

import java.util.List;

/** Describes one set in the catalogue of {@link Datasets}. */
public final class BundledSet {
  private final String name;
  private final String description;
  private final int rows;
  private final int features;
  private final int classes;
  private final List<String> order;
  private final String credit;
  private final String licence;

  /** Parses a line of the catalogue. */
  BundledSet(String line) {
    String[] cells = line.split(" *\\| *", -1);
    name = cells[0];
    description = cells[1];
    rows = Integer.parseInt(cells[2]);
    features = Integer.parseInt(cells[3]);
    classes = Integer.parseInt(cells[4]);
    order = cells[5].isEmpty() ? List.of() : List.of(cells[5].split(",", -1));
    credit = cells[6];
    licence = cells[7];
  }

  /** The name that {@link Datasets#load} takes. */
  public String name() {
    return name;
  }

  /** What the data are, in a few words. */
  public String description() {
    return description;
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns besides the target. */
  public int features() {
    return features;
  }

  /** The number of classes that have rows; 0 for regression. */
  public int classes() {
    return classes;
  }

  /** The classes from lowest to highest if they are ordered; otherwise empty. */
  public List<String> order() {
    return order;
  }

  /** The task in words, such as "regression", "2 classes" or "3 ordered classes". */
  public String task() {
    if (classes == 0) {
      return "regression";
    }
    return classes + (order.isEmpty() ? " classes" : " ordered classes");
  }

  /** Who made the set. */
  public String credit() {
    return credit;
  }

  /** The SPDX identifier of the data's licence. */
  public String licence() {
    return licence;
  }

  @Override
  public String toString() {
    return name + " (" + task() + ")";
  }
}
