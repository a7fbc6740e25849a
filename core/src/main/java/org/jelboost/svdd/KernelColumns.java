package org.jelboost.svdd;

import java.util.Arrays;
import org.jelboost.internal.Workers;

/**
 * The columns of a sample's kernel matrix, computed when first needed and kept while there is room.
 *
 * <p>A full cache evicts nothing: solvers sweep over the support vectors in turn, so the least
 * recently used column is the next one wanted.
 */
final class KernelColumns {
  private static final long MOST_BYTES = 1L << 30;

  private final KernelPoints sample;
  private final Similarity.Against against;
  private final double[][] cached;
  private long room;

  KernelColumns(KernelPoints sample, long bytes) {
    this.sample = sample;
    this.against = sample.againstAll();
    this.cached = new double[sample.size()][];
    this.room = bytes / ((long) Double.BYTES * sample.size());
  }

  /** A share of the heap. It decides the speed of a fit, never its result. */
  static long defaultBytes() {
    return Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 3);
  }

  /** Column {@code index}, which the caller must not change. */
  double[] get(int index) {
    double[] column = cached[index];
    if (column == null) {
      column = compute(index);
      if (room > 0) {
        room--;
        cached[index] = column;
      }
    }
    return column;
  }

  /** Computes as many of these columns as fit, in parallel. */
  void prefetch(int[] indexes, Workers workers) {
    int[] absent = Arrays.stream(indexes).filter(i -> cached[i] == null).limit(room).toArray();
    room -= absent.length;
    workers.forEach(absent.length, (task, worker) -> cached[absent[task]] = compute(absent[task]));
  }

  /** Frees the column of a point that is no longer a support vector, if room is short. */
  void release(int index) {
    if (room == 0 && cached[index] != null) {
      cached[index] = null;
      room++;
    }
  }

  private double[] compute(int index) {
    double[] column = new double[sample.size()];
    against.evaluate(sample.points[index], column);
    return column;
  }
}
