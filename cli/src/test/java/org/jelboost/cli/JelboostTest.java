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
    Outcome.of("evalute wdbc").isRefusedWith("'evalute'", "mean 'evaluate'", "jelboost --help");
    Outcome.of("auc scores.csv").isRefusedWith("mean 'roc'");
    Outcome.of("scores.csv")
        .isRefusedWith("no command 'scores.csv'; the commands are evaluate, roc");
  }

  @Test
  void saysWhatToTypeInPlaceOfAnUnknownOptionOrValue() {
    Outcome.of("evaluate iris --label class").isRefusedWith("mean '--target'", "evaluate --help");
    Outcome.of("roc asah --target outcome --score wfns").isRefusedWith("mean '--label'");
    Outcome.of("roc asah --label outcome --scores=wfns").isRefusedWith("mean '--score'");
    Outcome.of("roc asah --label outcome --score wfns ndka").isRefusedWith("'ndka'", "repeat");
    Outcome.of("rank cpu --correlation pearson")
        .isRefusedWith("one of spearman, kendall, gini-correlation, but is 'pearson'");
    Outcome.of("rank cpu --report ranks.pdf").isRefusedWith("ranks.pdf", ".html");
  }

  @Test
  void aValueMayHaveHyphensOrTheUnderscoresOfJson() throws IOException {
    Outcome hyphens = Outcome.of("rank cpu --correlation gini-correlation --json");
    assertThat(hyphens.results("metric=gini_correlation")).hasSize(6);
    assertThat(Outcome.of("rank cpu --correlation gini_correlation --json")).isEqualTo(hyphens);
  }

  @Test
  void helpIsACommandTooAndExplainsTheMethods() {
    assertThat(Outcome.of("help")).isEqualTo(Outcome.of("--help"));
    assertThat(Outcome.of("help roc").out())
        .startsWith("Usage: jelboost roc")
        .contains("jelboost roc asah --label", "Methods:", "DeLong");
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
