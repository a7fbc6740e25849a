package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.svdd.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.anomaly.AnomalyFactory;
import org.tribuo.anomaly.Event;
import org.tribuo.anomaly.Event.EventType;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

class ConfigurationTest {
  private final ConfigurationManager manager =
      new ConfigurationManager(ConfigurationTest.class.getResource("trainers.xml"));

  @Test
  void aKernelIsRecordedOrRefused() {
    SvddTrainer cubic = SvddTrainer.withDefaults().withKernel(Kernel.polynomial(3));
    assertThat(cubic.toString()).contains("degree=3", "kernel=POLYNOMIAL");
    assertThat(cubic.withKernel(Kernel.linear()).toString())
        .contains("kernel=LINEAR")
        .doesNotContain("degree");
    assertThatThrownBy(() -> cubic.withKernel(Kernel.of((x, y) -> x[0] * y[0])))
        .hasMessageContaining("provenance");
  }

  @Test
  void aFileGivesTheSameTrainerAsJava() {
    QuantileBoostTrainer inJava =
        QuantileBoostTrainer.asPublished()
            .withRounds(20)
            .withWeakLearner(WeakLearnerKind.TREE)
            .withMaxDepth(2)
            .withSeed(7)
            .withQuantiles(0.25, 0.75);
    QuantileBoostTrainer fromFile = (QuantileBoostTrainer) manager.lookup("quantiles");
    assertThat(fromFile.getProvenance()).isEqualTo(inJava.getProvenance());
    assertThat(fromFile.train(Data.cpu()).quantileLevels()).containsExactly(0.25, 0.75);
  }

  @Test
  void settingsLeftAloneAreNotRecorded() {
    assertThat(((Trainer<?>) manager.lookup("untouched")).getProvenance().getConfiguredParameters())
        .containsOnlyKeys("preset", "seed");
  }

  @Test
  void aTrainerFromJavaCanBeWrittenToAFile(@TempDir Path folder) throws IOException {
    ProbitBoostTrainer trainer = ProbitBoostTrainer.asPublished().withMaxDepth(3);
    ConfigurationManager writer = new ConfigurationManager();
    writer.addConfiguration(ProvenanceUtil.extractConfiguration(trainer.getProvenance()));
    Path file = folder.resolve("saved.xml");
    writer.save(file.toFile(), true);
    assertThat(new ConfigurationManager(file.toString()).lookupAll(ProbitBoostTrainer.class))
        .singleElement()
        .hasToString(trainer.toString());
  }

  @Test
  void badFilesAreRefusedWithTheCause() {
    assertThatThrownBy(() -> manager.lookup("bad-shrinkage"))
        .hasMessageContaining("shrinkage must be in (0, 1], but is 1.5");
    assertThatThrownBy(() -> manager.lookup("two-weak-learners")).hasMessageContaining("not both");
    assertThatThrownBy(() -> manager.lookup("stray-degree")).hasMessageContaining("degree");
    assertThatThrownBy(
            () -> ((ProbitBoostTrainer) manager.lookup("wrong-weak-trainer")).train(Data.iris()))
        .hasMessageContaining("must be a regression trainer");
  }

  @Test
  void badSettingsAreRefusedAtOnceWithNameValueAndRange() {
    assertThatThrownBy(() -> QuantileBoostTrainer.withDefaults().withQuantiles(0.5, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("quantile", "(0, 1)", "is 1");
    assertThatThrownBy(() -> SvddTrainer.withDefaults().withC(-2))
        .hasMessageContainingAll("C ", "greater than 0", "-2");
    assertThatThrownBy(() -> LinearQuantileTrainer.withDefaults().withRounds(0))
        .hasMessageContainingAll("rounds", "at least 1", "is 0");
    assertThatThrownBy(() -> CbAdaBoostTrainer.withDefaults().withNoiseRate(0.5))
        .hasMessageContainingAll("noise", "[0, 0.5)");
  }

  @Test
  void withLeavesTheOriginalAloneAndLaterInvocationsDrawAnew() {
    Dataset<Label> dataset = Data.iris();
    ProbitBoostTrainer trainer = ProbitBoostTrainer.asPublished().withRounds(5).withRowShare(0.5);
    List<String> first = Data.outputs(trainer.train(dataset), dataset);
    assertThat(Data.outputs(trainer.train(dataset), dataset)).isNotEqualTo(first);
    assertThat(Data.outputs(trainer.withThreads(1).train(dataset), dataset)).isEqualTo(first);
    assertThat(trainer)
        .hasToString("ProbitBoostTrainer(preset=PUBLISHED, rounds=5, rowShare=0.5, seed=1)");
  }

  @Test
  void unusableDatasetsAreRefused() {
    MutableDataset<Label> labels = Data.empty(new LabelFactory());
    assertThatThrownBy(() -> ProbitBoostTrainer.withDefaults().train(labels))
        .hasMessageContaining("empty");
    labels.add(Data.example(new Label("a"), "x", 1));
    labels.add(Data.example(LabelFactory.UNKNOWN_LABEL, "x", 2));
    assertThatThrownBy(() -> ProbitBoostTrainer.withDefaults().train(labels))
        .hasMessageContaining("example 2 has the unknown output");

    MutableDataset<Regressor> values = Data.twoDimensions(3, 1);
    values.add(Data.example(RegressionFactory.UNKNOWN_REGRESSOR, "x", 2));
    assertThatThrownBy(() -> QuantileBoostTrainer.withDefaults().train(values))
        .hasMessageContaining("example 4 has no value");

    MutableDataset<Event> events = Data.empty(new AnomalyFactory());
    events.add(Data.example(AnomalyFactory.ANOMALOUS_EVENT, "x", 1));
    assertThatThrownBy(() -> SvddTrainer.withDefaults().train(events))
        .hasMessageContaining("every event is anomalous");
    events.add(Data.example(AnomalyFactory.UNKNOWN_EVENT, "x", 5));
    assertThat(SvddTrainer.withDefaults().train(events).predict(events))
        .extracting(each -> each.getOutput().getType())
        .containsExactly(EventType.ANOMALOUS, EventType.EXPECTED);
  }

  @Test
  void theClassPathHasNoShellWithItsNativeLibraries() {
    assertThatThrownBy(() -> Class.forName("org.jline.nativ.JLineLibrary"))
        .isInstanceOf(ClassNotFoundException.class);
    assertThatThrownBy(() -> Class.forName("org.fusesource.jansi.Ansi"))
        .isInstanceOf(ClassNotFoundException.class);
  }
}
