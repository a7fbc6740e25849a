package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AuditCommandTest {
  /** Two far-apart clusters, with the label of the sixth row flipped and a blank line above it. */
  private static final String FILE =
      "x,y\n\n"
          + IntStream.range(0, 60)
              .mapToObj(
                  row ->
                      (row < 30 ? row : 1000 + row) + "," + (row < 30 && row != 5 ? 0 : 1) + "\n")
              .collect(Collectors.joining());

  @Test
  void findsTheFlippedLabelAndItsLine() throws IOException {
    Outcome run = Outcome.fed(FILE, "audit - --json");
    assertThat(run.results()).hasSize(1);
    assertThat(run.estimate("metric=label_confidence", "row=6", "line=8", "label=1", "suggested=0"))
        .isLessThan(0.5);
    assertThat(Outcome.fed(FILE, "audit -").out())
        .contains("1 suspect label", "row  line  label  suggested  confidence");
  }

  @Test
  void listsEveryRowOnRequest() throws IOException {
    assertThat(Outcome.fed(FILE, "audit - --all --json").results()).hasSize(60);
  }

  @Test
  void refusesANumericTarget() {
    Outcome.of("audit cpu").isRefusedWith("cpu", "numeric");
  }
}
