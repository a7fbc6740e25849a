package org.jelboost.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.jelboost.datasets.io.Reading.DEFAULTS;
import static org.jelboost.datasets.io.Reading.gzip;
import static org.jelboost.datasets.io.Reading.read;
import static org.jelboost.datasets.io.Reading.refusal;
import static org.jelboost.datasets.io.Reading.show;

import org.jelboost.data.Schema;
import org.junit.jupiter.api.Test;

class AddedFormatTest {
  @Test
  void itsTextIsReadAsThatOfCsvAndItsNumbersAreInNoDoubt() {
    String text = "TOY table x price day y\n#1.234 1,5€ 1970-01-02 a\n#NaN 2€ NA b\n";
    LoadedTable loaded = read(DEFAULTS, gzip(text.getBytes(UTF_8)));

    assertThat(show(loaded)).isEqualTo("x=1.234,? price=1.5,2 day=86400000,? y=<a>,<b>");
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void aSparseTableStaysSparse() {
    LoadedTable loaded =
        read(DEFAULTS.withText("x"), "TOY sparse x y\n_ #1\n#2 _\n" + "_ #1\n".repeat(99));

    assertThat(loaded.table().feature(0).storedCount()).isOne();
    assertThat(loaded.text("x")).hasSize(101).startsWith("0", "2", "0");
  }

  @Test
  void aSheetLosesItsTitleAndTotalsInTrainingButNoRowInPrediction() {
    String text = "TOY sheet\nStudy\nfirm x y\nA #1.5 a\n_\nB _ b\nC #2.5 b\nTotal #4\n";
    LoadedTable training = read(text);
    Schema x = Schema.of(training.table().schema().features().subList(1, 2));
    LoadedTable predicted = read(DEFAULTS.withSchema(x).withText("firm"), text);

    assertThat(show(training)).isEqualTo("firm=<A>,<B>,<C> x=1.5,?,2.5 y=<a>,<b>,<b>");
    assertThat(show(predicted)).isEqualTo("x=1.5,?,?,2.5,4");
    assertThat(predicted.text("firm")).containsExactly("A", "", "B", "C", "Total");
  }

  @Test
  void itIsReadAsAModelRemembers() {
    Schema model = read("rate,y\n5%,a\n7%,b\n").table().schema();

    assertThat(refusal(DEFAULTS.withSchema(model), "TOY table rate\n#5\n"))
        .contains("line 1, column 'rate'", "no percent sign");
  }
}
