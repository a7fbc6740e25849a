package org.jelboost.internal.shard;

import java.io.Serializable;
import java.util.List;
import org.jelboost.internal.shard.Shards.Join;
import org.jelboost.internal.shard.Shards.Task;

/**
 * Changing state that lies beside each shard.
 *
 * @param <S> one shard's state
 */
public interface Remote<S> {
  /** A change whose effect depends on the state alone, so that it can be repeated after a loss. */
  @FunctionalInterface
  interface Change<S> extends Serializable {
    void apply(S state);
  }

  /** Changes every state before the next question, with which the change travels. */
  void tell(Change<S> change);

  /** Each state's answer, in order. A question must change nothing that is read later. */
  <R> List<R> ask(Task<S, R> question);

  /** As {@link Shards#reduce}. */
  <R> R reduce(Task<S, R> question, Join<R, R, R> merge);

  /** The sum of the answers, added in the shards' order so that it is the same every time. */
  default double[] sum(Task<S, double[]> question) {
    List<double[]> answers = ask(question);
    double[] sums = new double[answers.get(0).length];
    for (double[] answer : answers) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += answer[i];
      }
    }
    return sums;
  }
}
