package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstraintsTest {
  /**
   * Equally many of each class, so the positive one is the last by name. It is high where x is low.
   */
  private static final String ROWS =
      "x,\"a,b\",z,y\n" + "1,1,1,right\n2,2,1,right\n3,3,2,left\n4,4,2,left\n".repeat(5);

  private static final String STUMPS = "probit:preset=published,rounds=3,";
  private static final String RISING = STUMPS + "increasing=x,increasing=a,b,increasing=z";

  @TempDir Path directory;

  private Path data() throws IOException {
    return Files.writeString(directory.resolve("rows.csv"), ROWS);
  }

  private double auc(String learner, Object... more) throws IOException {
    Object[] words =
        Stream.concat(
                Stream.of("evaluate --json --folds 2", data(), "--learner", learner),
                Stream.of(more))
            .toArray();
    return Outcome.of(words).estimate("metric=auc");
  }

  @Test
  void everyRepeatCountsAndRefersToThePositiveClass() throws IOException {
    assertThat(auc(RISING)).isEqualTo(0.5);
    assertThat(auc(STUMPS + "increasing=x,increasing=z")).isEqualTo(1);
    assertThat(auc(RISING, "--positive", "left")).isEqualTo(1);
    assertThat(auc(RISING + ",positive=left", "--positive", "right")).isEqualTo(1);
  }

  @Test
  void trainingSaysWhichClassThatIs() throws IOException {
    assertThat(
            Outcome.of("train", data(), "--learner", RISING, "--model", directory.resolve("m"))
                .out())
        .contains("refer to the probability of 'right'");
  }

  @Test
  void refusalsNameTheColumn() throws IOException {
    Outcome.of("evaluate", data(), "--learner", RISING + ",decreasing=z")
        .isRefusedWith("'z' cannot be both");
    Outcome.of("evaluate", data(), "--learner", "probit:decreasing=w").isRefusedWith("'w' is none");
  }
}
