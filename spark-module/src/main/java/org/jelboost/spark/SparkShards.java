package org.jelboost.spark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.Checks;
import org.jelboost.internal.shard.Shards;
import scala.Tuple2;

/** Shards as an RDD with exactly one element in each partition. */
final class SparkShards<T> implements Shards<T> {
  /** Up to this many answers go straight to the driver, which spares a shuffle. */
  private static final int MOST_DIRECT_ANSWERS = 32;

  private final JavaRDD<Parcel<T>> rdd;

  /** Everything stored by shards derived from the same DataFrame. */
  private final List<JavaRDD<?>> stored;

  private SparkShards(JavaRDD<Parcel<T>> rdd, List<JavaRDD<?>> stored) {
    this.rdd = rdd;
    this.stored = stored;
  }

  /** What {@code read} makes of each partition, given its number and its rows. */
  static <T> SparkShards<T> of(Dataset<Row> frame, Join<Integer, Iterator<Row>, T> read) {
    JavaRDD<Row> rows = frame.javaRDD();
    if (rows.getNumPartitions() == 0) {
      rows = JavaSparkContext.fromSparkContext(rows.context()).parallelize(List.of(), 1);
    }
    return new SparkShards<>(
        rows.mapPartitionsWithIndex(
            (index, partition) ->
                List.of(packed(index, () -> read.apply(index, partition))).iterator(),
            false),
        new ArrayList<>());
  }

  @Override
  public int count() {
    return rdd.getNumPartitions();
  }

  @Override
  public <R> List<R> ask(Task<T, R> question) {
    return run(() -> answers(question).collect()).stream().map(answer -> answer.value).toList();
  }

  @Override
  public <R> R reduce(Task<T, R> question, Join<R, R, R> merge) {
    if (count() <= MOST_DIRECT_ANSWERS) {
      return ask(question).stream().reduce(merge::apply).orElseThrow();
    }
    return run(() ->
            answers(question).treeReduce((a, b) -> new Parcel<>(0, merge.apply(a.value, b.value))))
        .value;
  }

  private <R> JavaRDD<Parcel<R>> answers(Task<T, R> question) {
    return rdd.map(shard -> packed(shard.origin, () -> question.apply(shard.value)));
  }

  @Override
  public <U> Shards<U> map(Join<Integer, T, U> function) {
    return new SparkShards<>(
        rdd.map(shard -> packed(shard.origin, () -> function.apply(shard.origin, shard.value))),
        stored);
  }

  @Override
  public <U, V> Shards<V> zip(Shards<U> others, Join<T, U, V> function) {
    return new SparkShards<>(
        rdd.zip(((SparkShards<U>) others).rdd)
            .map(
                both ->
                    packed(
                        both._1().origin, () -> function.apply(both._1().value, both._2().value))),
        stored);
  }

  @Override
  public <P> Shards<List<P>> exchange(int receivers, Task<T, List<P>> pack) {
    return new SparkShards<>(
        answers(pack)
            .flatMapToPair(SparkShards::addressed)
            .partitionBy(new HashPartitioner(receivers))
            .values()
            .mapPartitionsWithIndex(
                (index, parcels) -> List.of(new Parcel<>(index, inOrder(parcels))).iterator(),
                false),
        stored);
  }

  private static <P> Iterator<Tuple2<Integer, Parcel<P>>> addressed(Parcel<List<P>> all) {
    return IntStream.range(0, all.value.size())
        .mapToObj(to -> new Tuple2<>(to, new Parcel<>(all.origin, all.value.get(to))))
        .iterator();
  }

  private static <P> List<P> inOrder(Iterator<Parcel<P>> parcels) {
    List<Parcel<P>> arrived = new ArrayList<>();
    parcels.forEachRemaining(arrived::add);
    arrived.sort(Comparator.comparingInt(parcel -> parcel.origin));
    return arrived.stream().map(parcel -> parcel.value).toList();
  }

  @Override
  public SparkShards<T> keep() {
    stored.add(rdd.persist(StorageLevel.MEMORY_AND_DISK()));
    return this;
  }

  @Override
  public void release() {
    stored.remove(rdd);
    unpersist(rdd);
  }

  /** Frees whatever shards derived from the same DataFrame still store. */
  void releaseAll() {
    stored.forEach(SparkShards::unpersist);
    stored.clear();
  }

  /** Spark would give up at once on a thread that is interrupted. */
  private static void unpersist(JavaRDD<?> kept) {
    boolean interrupted = Thread.interrupted();
    try {
      kept.unpersist(false);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Core counts rows within a shard, so its messages need the partition's number. */
  private static <R> Parcel<R> packed(int partition, Supplier<R> work) {
    try {
      return new Parcel<>(partition, work.get());
    } catch (InvalidInputException e) {
      throw new InvalidInputException("in partition " + partition + ", " + e.getMessage());
    }
  }

  /**
   * Runs a job, and reports an error in the user's data as itself, not as a failed task. An
   * interrupt cancels the job, which would otherwise run on and store its partitions.
   */
  private <R> R run(Supplier<R> job) {
    Checks.notInterrupted();
    SparkContext context = rdd.context();
    String tag = "jelboost-" + UUID.randomUUID();
    context.addJobTag(tag);
    try {
      return job.get();
    } catch (Exception failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof InvalidInputException invalid) {
          throw invalid;
        }
      }
      // Scala throws this checked exception without declaring it.
      if (failure instanceof InterruptedException) {
        context.cancelJobsWithTag(tag);
        Thread.currentThread().interrupt();
        Checks.notInterrupted();
      }
      throw failure;
    } finally {
      context.removeJobTag(tag);
    }
  }
}
