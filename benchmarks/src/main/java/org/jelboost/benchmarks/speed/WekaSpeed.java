package org.jelboost.benchmarks.speed;

import java.util.List;
import java.util.concurrent.Callable;
import org.jelboost.benchmarks.peers.Contender;
import org.jelboost.benchmarks.peers.SmileStumps;
import org.jelboost.benchmarks.peers.WekaContender;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.benchmarks.support.Synthetic;
import picocli.CommandLine.Command;

/** ProbitBoost as a Weka classifier, beside Java's other boosters. */
@Command(name = "weka-speed", description = "ProbitBoost in Weka beside LogitBoost and SMILE.")
public final class WekaSpeed implements Callable<Integer> {
  private static final String META = "weka.classifiers.meta.";

  @Override
  public Integer call() throws Exception {
    WekaContender.startQuietly();
    List<Contender> contenders =
        List.of(
            new WekaContender(
                "jelboost in Weka", META + "ProbitBoost", "-preset published -I 100 -threads 2"),
            new WekaContender("Weka LogitBoost", META + "LogitBoost", "-I 100"),
            new WekaContender("Weka AdaBoostM1", META + "AdaBoostM1", "-I 100"),
            new SmileStumps());
    Split data = new Split(Synthetic.classes(20_000, 28, 1), Synthetic.classes(20_000, 28, 2));
    TrainingSpeed.race(
        TrainingSpeed.table("100 stumps in Java"), "20,000 × 28", contenders, data, 3);
    return 0;
  }
}
