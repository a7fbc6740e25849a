package org.jelboost.cli.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
  @Test
  void aRemarkNamesEveryDifferenceThatItConcernsUnlessAModelHasItToo() {
    List<Result> results =
        List.of(
            result("a", "left out"),
            result("b"),
            result("a", "left out", "small", "short").with(Key.VERSUS, "b"),
            result("a", "small", "short").with(Key.VERSUS, "c"),
            result("a", "small").with(Key.VERSUS, "d"));

    assertThat(new Report(List.of(), results, List.of("guessed")).warnings())
        .containsExactly("guessed", "a: left out", "small", "a minus b, a minus c: short");
  }

  private static Result result(String model, String... remarks) {
    return Result.of(model, CommandMetric.DRIFT, 0.5)
        .with(Key.METHOD, "any")
        .withWarnings(List.of(remarks));
  }
}
