package org.jelboost.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DatasetsTest {
  static List<BundledSet> catalogue() {
    return Datasets.catalogue();
  }

  @ParameterizedTest
  @MethodSource("catalogue")
  void theCatalogueDescribesTheFile(BundledSet set) {
    LoadedTable loaded = TableReader.withDefaults().read(Datasets.openArff(set.name()), set.name());
    Table table = loaded.table();
    long classes =
        table.schema().target().isNominal()
            ? Arrays.stream(table.target().toArray()).distinct().count()
            : 0;

    assertThat(loaded.warnings()).isEmpty();
    assertThat(table.rowCount()).isEqualTo(set.rows());
    assertThat(table.featureCount()).isEqualTo(set.features());
    assertThat(classes).isEqualTo(set.classes());
    assertThat(set.order()).isIn(List.of(), table.schema().target().levels());
    assertThat(Datasets.credits()).contains("| " + set.name() + ".arff |");
  }

  @ParameterizedTest
  @CsvSource({"wdbc, 212, 0", "asah, 41, 0", "vote, 168, 392", "labor, 37, 326"})
  void classSizesAndMissingCellsAreThePublishedOnes(String name, int secondClass, int missing) {
    Table table = Datasets.load(name);

    assertThat(Arrays.stream(table.target().toArray()).sum()).isEqualTo(secondClass);
    assertThat(
            IntStream.range(0, table.featureCount())
                .mapToObj(table::feature)
                .flatMapToDouble(cells -> Arrays.stream(cells.toArray()))
                .filter(Double::isNaN))
        .hasSize(missing);
  }

  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> Datasets.load("wbdc"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("'wbdc'", "wdbc", "cpu");
  }
}
