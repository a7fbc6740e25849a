package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jelboost.datasets.io.TableReader.DateOrder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.anomaly.AnomalyFactory;
import org.tribuo.anomaly.Event;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.regression.RegressionFactory;

class TableSourceTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeVisits() throws IOException {
    file =
        Files.writeString(
            folder.resolve("visits.csv"),
            IntStream.range(0, 60)
                .mapToObj(
                    row ->
                        "%s,%d,%s,%d/01/2024,%d"
                            .formatted(
                                row % 3 == 0 ? "ill" : "well",
                                row % 4,
                                row % 10 == 0 ? "" : 70 + row % 3 * 5 + row % 7,
                                1 + row % 28,
                                row % 5))
                .collect(Collectors.joining("\n", "state,ward,pulse,day,junk\n", "\n")));
  }

  private TableSource<Label> visits() {
    return TableSource.of(file, new LabelFactory())
        .withTarget("state")
        .withNominal("ward")
        .withoutColumns("junk");
  }

  @Test
  @SuppressWarnings("unchecked") // OLCUT looks a component up by its raw class.
  void aSavedModelRebuildsItsDataAndItself() {
    Dataset<Label> data = new MutableDataset<>(visits().withDateOrder(DateOrder.DAY_FIRST));
    Model<Label> model = ProbitBoostTrainer.withDefaults().withRounds(5).train(data);
    Model<?> loaded = Model.deserialize(model.serialize());
    ConfigurationManager manager = new ConfigurationManager();
    manager.addConfiguration(ProvenanceUtil.extractConfiguration(loaded.getProvenance()));

    TableSource<Label> source = manager.lookupAll(TableSource.class).get(0);
    Dataset<Label> rebuilt = new MutableDataset<>(source);
    Model<Label> again = manager.lookupAll(ProbitBoostTrainer.class).get(0).train(rebuilt);

    assertThat(loaded.getProvenance()).isEqualTo(model.getProvenance());
    assertThat(source.getProvenance()).isEqualTo(data.getSourceProvenance());
    assertThat(rebuilt.getData()).isEqualTo(data.getData());
    assertThat(rebuilt.getFeatureMap().keySet())
        .contains("ward@3", "pulse@?")
        .doesNotContain("junk");
    assertThat(Data.outputs(again, data)).isEqualTo(Data.outputs(model, data));
  }

  @Test
  void aChangedFileHasAnotherProvenance() throws IOException {
    Object before = visits().getProvenance();
    Files.writeString(file, Files.readString(file).replace("ill", "sick"));

    assertThat(visits().getProvenance()).isNotEqualTo(before);
  }

  @Test
  void aLaterFileIsReadAsTheTrainingFileWas() throws IOException {
    Path later =
        Files.writeString(folder.resolve("later.csv"), "day,pulse,ward\n02/03/2024,71,2\n");
    Example<Label> example = visits().forLaterFile(later).iterator().next();

    assertThat(example.lookup("day (day of year)").getValue()).isEqualTo(31 + 29 + 2);
    assertThat(example.lookup("ward@2").getValue()).isEqualTo(1);
    assertThat(example.getOutput()).isEqualTo(LabelFactory.UNKNOWN_LABEL);
  }

  @Test
  void theNormalLabelIsTheCommonestOfTheTrainingFile() throws IOException {
    Path later =
        Files.writeString(
            folder.resolve("later.csv"), "state,ward,pulse,day,junk\nill,1,70,02/03/2024,1\n");
    TableSource<Event> events = TableSource.of(file, new AnomalyFactory()).withTarget("state");

    assertThat(List.of(events, events.withNormalLabel("ill")))
        .extracting(source -> source.forLaterFile(later).iterator().next().getOutput().getType())
        .containsExactly(Event.EventType.ANOMALOUS, Event.EventType.EXPECTED);
  }

  @Test
  void aConfigurationFileNamesASource() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("config.xml"),
            """
            <config>
              <component name="numbers" type="org.tribuo.regression.RegressionFactory"/>
              <component name="source" type="org.jelboost.tribuo.TableSource">
                <property name="path" value="%s"/>
                <property name="outputFactory" value="numbers"/>
              </component>
            </config>
            """
                .formatted(file));

    assertThat((TableSource<?>) new ConfigurationManager(config.toString()).lookup("source"))
        .hasSize(60);
  }

  @Test
  void aTargetOfTheWrongKindIsRefusedByName() {
    assertThatThrownBy(TableSource.of(file, new RegressionFactory()).withTarget("state")::iterator)
        .hasMessageContaining("state");
  }
}
