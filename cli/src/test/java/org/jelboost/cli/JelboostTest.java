package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.datasets.Datasets;
import org.junit.jupiter.api.Test;

class JelboostTest {
  @Test
  void listsTheBundledSets() throws IOException {
    assertThat(Outcome.of("datasets --json").number("rows", "name=wdbc")).isEqualTo(569);
    assertThat(Outcome.of("datasets").out()).hasLineCount(Datasets.catalogue().size() + 1);
  }

  @Test
  void theHelpListsEveryLearnerWithItsSettings() {
    assertThat(Outcome.of("evaluate --help").out())
        .contains(
            "gradient-probit",
            "linear-quantile",
            "density-ratio",
            "min-leaf-weight=X",
            "sigma=X",
            "emphasis=weighting|resampling");
  }

  @Test
  void refusesAnUnknownCommand() {
    Outcome.of("evalute wdbc").isRefusedWith("evalute", "jelboost --help");
  }

  @Test
  void saysHowToRaiseTheHeap() {
    failing(new OutOfMemoryError()).isRefusedWith("out of memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  void aFaultOfOursExitsWithOneAndATrace() {
    Outcome run = failing(new IllegalStateException("broken"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("fault in jelboost", "IllegalStateException: broken");
  }

  private static Outcome failing(Throwable failure) {
    InputStream in =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            if (failure instanceof Error error) {
              throw error;
            }
            throw (RuntimeException) failure;
          }
        };
    StringWriter err = new StringWriter();
    int status = Jelboost.run(new Terminal(in, new StringWriter(), err, false), "audit", "-");
    return new Outcome(status, "", err.toString());
  }
}
