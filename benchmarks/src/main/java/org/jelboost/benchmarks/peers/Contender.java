package org.jelboost.benchmarks.peers;

import org.jelboost.data.Table;

/** A library with its settings. */
public interface Contender {
  String name();

  /** Puts both tables into the library's own containers. No study counts this time. */
  Entry load(Table training, Table test) throws Exception;

  /** One fit on loaded data. Closing it frees native memory. */
  interface Entry extends AutoCloseable {
    /** Trains, binning included. */
    void fit() throws Exception;

    /** For each test row, the probability of each class or the value of each quantile. */
    double[][] predict() throws Exception;

    @Override
    default void close() {}
  }

  default double[][] fitAndPredict(Table training, Table test) throws Exception {
    try (Entry entry = load(training, test)) {
      entry.fit();
      return entry.predict();
    }
  }
}
