package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelboost.datasets.BundledSet;
import org.jelboost.datasets.Datasets;
import org.jelboost.evaluation.UndeclaredDesign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UndeclaredDesignTest {
  private static final Path PATIENTS = Tables.named("groups");
  private static final String EVALUATE = "evaluate --folds 2 --learner probit:rounds=5";

  @TempDir Path folder;

  @Test
  void patientsAreNoticedUntilTheyAreDeclared() {
    String train = "train --learner probit:rounds=5 --model " + folder.resolve("model");
    for (String command : new String[] {EVALUATE, EVALUATE + " --ignore patient_id", train}) {
      assertThat(Outcome.of(command, PATIENTS).err())
          .contains("near-identical sets", "'patient_id'", "with --group");
    }
    assertThat(Outcome.of(EVALUATE + " --group patient_id", PATIENTS).err())
        .doesNotContain("--group");
  }

  @Test
  void rocSeesAnIdentifierThatItDoesNotRead() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("scores.csv"),
            Tables.csv(
                "subject,site,s,y",
                60,
                row -> "%s,%s,%s,%s".formatted(row / 3, row % 3, row % 7, row % 2)));
    String roc = "roc --label y --score s";
    assertThat(Outcome.of(roc, file).err()).contains("'subject'", "20 values in 60 rows");
    assertThat(Outcome.of(roc + " --group subject", file).err()).doesNotContain("identifier");
    assertThat(Outcome.of(roc + " --by site", file).err()).doesNotContain("identifier");
  }

  @Test
  void aSeriesIsNoticedUntilItsTimeIsDeclared() {
    String evaluate = "evaluate --folds 2 --learner quantile:rounds=5";
    assertThat(Outcome.of(evaluate, Tables.named("walk")).err()).contains("'hours'", "--time");
    assertThat(Outcome.of(evaluate + " --time hours", Tables.named("walk")).err())
        .doesNotContain("drifts");
  }

  @Test
  void rankCountsGroups() {
    assertThat(Outcome.of("rank --json --group patient_id", PATIENTS).out())
        .contains("jel over groups");
  }

  @Test
  void bundledSetsAreQuiet() {
    for (BundledSet set : Datasets.catalogue()) {
      assertThat(UndeclaredDesign.in(Datasets.load(set.name()))).as(set.name()).isEmpty();
    }
  }
}
