package org.jelboost.internal.shard;

import java.io.Serializable;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.shard.Shards.Join;
import org.jelboost.internal.shard.Shards.Task;
import org.jspecify.annotations.Nullable;

/**
 * Keeps state beside shards that may be lost, moved or visited twice.
 *
 * <p>Changes are numbered, and each state knows how many it has had. A question brings along the
 * newest ones. If some state is further behind, the question is put again with all of them.
 */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
public final class Journal<S> implements Remote<S> {
  /** The unchanging data from which a shard's state starts. */
  public interface Origin<S> extends Serializable {
    S open();

    /** A hash of the data, which must be the same when a lost shard is computed again. */
    long fingerprint();
  }

  /** The value is null if a state could not catch up. */
  private record Answer<R>(@Nullable R value, long fingerprint) implements Serializable {}

  private final Shards<Replica<S>> replicas;
  private final List<Change<S>> changes = new ArrayList<>();
  private int sent;
  private @Nullable Long fingerprint;

  /** Stores the origins, which is for their owner to undo. */
  public Journal(Shards<? extends Origin<S>> origins) {
    replicas = origins.map((index, origin) -> new Replica<>(origin)).keep();
  }

  @Override
  public void tell(Change<S> change) {
    changes.add(change);
  }

  @Override
  public <R> List<R> ask(Task<S, R> question) {
    return put(question, request -> listed(replicas.ask(request)));
  }

  @Override
  public <R> R reduce(Task<S, R> question, Join<R, R, R> merge) {
    return put(question, request -> replicas.reduce(request, (a, b) -> merged(a, b, merge)));
  }

  private <R, V> V put(
      Task<S, R> question, Function<Task<Replica<S>, Answer<R>>, Answer<V>> deliver) {
    Checks.notInterrupted();
    Answer<V> answer = deliver.apply(request(sent, question));
    if (answer.value == null) {
      answer = deliver.apply(request(0, question));
    }
    sent = changes.size();
    if (fingerprint != null && fingerprint != answer.fingerprint) {
      throw new InvalidInputException(
          "a lost partition came back with other rows or in another order; checkpoint the data"
              + " before the fit");
    }
    fingerprint = answer.fingerprint;
    return Objects.requireNonNull(answer.value);
  }

  private <R> Task<Replica<S>, Answer<R>> request(int first, Task<S, R> question) {
    List<Change<S>> newest = List.copyOf(changes.subList(first, changes.size()));
    return replica -> replica.answer(first, newest, question);
  }

  private static <R> Answer<List<R>> listed(List<Answer<R>> answers) {
    List<R> values = answers.stream().map(Answer::value).filter(Objects::nonNull).toList();
    return new Answer<>(
        values.size() == answers.size() ? values : null,
        answers.stream().mapToLong(Answer::fingerprint).sum());
  }

  private static <R> Answer<R> merged(Answer<R> one, Answer<R> other, Join<R, R, R> merge) {
    return new Answer<>(
        one.value == null || other.value == null ? null : merge.apply(one.value, other.value),
        one.fingerprint + other.fingerprint);
  }

  /** A stored shard. Its state never travels. */
  private static final class Replica<S> implements Serializable {
    private static final long serialVersionUID = 1;

    /**
     * A shard that has spilled to disk is read as a new copy for every question, so its copies
     * share one state here. The memory is given up when the heap runs short.
     */
    private static final Map<UUID, SoftReference<Progress<?>>> OF_COPIES = new HashMap<>();

    private final UUID id = UUID.randomUUID();
    private final Origin<S> origin;
    private final long fingerprint;

    /** Null in a copy. */
    private final transient @Nullable Progress<S> own = new Progress<>();

    Replica(Origin<S> origin) {
      this.origin = origin;
      this.fingerprint = origin.fingerprint();
    }

    <R> Answer<R> answer(int first, List<Change<S>> changes, Task<S, R> question) {
      Progress<S> progress = own != null ? own : ofCopies();
      return new Answer<>(progress.answer(origin, first, changes, question), fingerprint);
    }

    @SuppressWarnings("unchecked") // Only copies of this replica have its id.
    private Progress<S> ofCopies() {
      synchronized (OF_COPIES) {
        OF_COPIES.values().removeIf(held -> held.refersTo(null));
        SoftReference<Progress<?>> held = OF_COPIES.get(id);
        Progress<?> progress = held == null ? null : held.get();
        if (progress == null) {
          progress = new Progress<>();
          OF_COPIES.put(id, new SoftReference<>(progress));
        }
        return (Progress<S>) progress;
      }
    }
  }

  /** A state, and the number of changes that it has had. */
  private static final class Progress<S> {
    private @Nullable S state;
    private int applied;

    synchronized <R> @Nullable R answer(
        Origin<S> origin, int first, List<Change<S>> changes, Task<S, R> question) {
      S current = state;
      int next = current == null ? 0 : applied;
      // A state that is ahead is being asked by a late duplicate of a task that has finished.
      if (next < first || next > first + changes.size()) {
        return null;
      }
      current = current == null ? origin.open() : current;
      // A change that fails halfway must leave no state behind.
      state = null;
      for (Change<S> change : changes.subList(next - first, changes.size())) {
        change.apply(current);
      }
      applied = first + changes.size();
      state = current;
      return question.apply(current);
    }
  }
}
