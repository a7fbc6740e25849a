package org.jelboost.spark.cluster;

import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.memory.MemoryMode;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.RDDBlockId;
import org.apache.spark.util.TaskCompletionListener;
import scala.Option;

/** Troubles the first attempt at partition 1, in the stages that a job's local properties name. */
public final class Faults implements SparkPlugin {
  /** In every so many stages the task fails, after it has done all its work. */
  public static final String FAIL_EVERY = "faults.failEvery";

  /** In every so many stages the task finds everything stored for its partition gone. */
  public static final String LOSE_EVERY = "faults.loseEvery";

  /** In every so many stages the task finds everything that was stored in memory on disk. */
  public static final String SPILL_EVERY = "faults.spillEvery";

  /** In this stage the task's executor dies. */
  static final String DIE_AT = "faults.dieAt";

  @Override
  public DriverPlugin driverPlugin() {
    return null;
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      @Override
      public void onTaskStart() {
        TaskContext task = TaskContext.get();
        if (task.partitionId() == 1 && task.attemptNumber() == 0) {
          trouble(task);
        }
      }
    };
  }

  private static void trouble(TaskContext task) {
    if (Integer.toString(task.stageId()).equals(task.getLocalProperty(DIE_AT))) {
      Runtime.getRuntime().halt(1);
    }
    if (isDue(task, LOSE_EVERY)) {
      BlockManager blocks = SparkEnv.get().blockManager();
      var stored =
          blocks
              .getMatchingBlockIds(id -> id instanceof RDDBlockId block && block.splitIndex() == 1)
              .iterator();
      while (stored.hasNext()) {
        blocks.removeBlock(stored.next(), true);
      }
    }
    if (isDue(task, SPILL_EVERY)) {
      var memory = SparkEnv.get().blockManager().memoryStore();
      long freed;
      do {
        freed = memory.evictBlocksToFreeSpace(Option.empty(), 1, MemoryMode.ON_HEAP);
      } while (freed > 0);
    }
    if (isDue(task, FAIL_EVERY)) {
      task.addTaskCompletionListener(
          (TaskCompletionListener)
              done -> {
                throw new IllegalStateException("this task was made to fail");
              });
    }
  }

  private static boolean isDue(TaskContext task, String property) {
    String period = task.getLocalProperty(property);
    return period != null && task.stageId() % Integer.parseInt(period) == 0;
  }
}
