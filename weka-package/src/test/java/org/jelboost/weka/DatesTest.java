package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.TimeZone;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.AbstractClassifier;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.filters.Filter;

class DatesTest {
  private static final Path FOLDER = Path.of("src/test/saved-models");

  private final TimeZone usualZone = TimeZone.getDefault();

  @AfterEach
  void restoreZone() {
    TimeZone.setDefault(usualZone);
  }

  /** Simulated visits, as Weka reads them in a zone, which stays the default. */
  static Instances visits(String zone) throws IOException {
    TimeZone.setDefault(TimeZone.getTimeZone(zone));
    try (Reader in = Files.newBufferedReader(FOLDER.resolve("visits.arff"))) {
      Instances data = new Instances(in);
      data.setClassIndex(data.numAttributes() - 1);
      return data;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTC", "America/New_York", "Asia/Kathmandu"})
  void aFileGivesCoresModelInEveryZone(String zone) throws Exception {
    Instances data = visits(zone);
    Table table = WekaData.toTable(data);
    for (int row = 0; row < data.size(); row++) {
      LocalDateTime written = LocalDateTime.parse(data.get(row).stringValue(0));
      assertThat(table.feature(0).get(row))
          .isEqualTo(1000.0 * written.toEpochSecond(ZoneOffset.UTC));
    }

    assertThat(Fixtures.built("meta.ProbitBoost -I 10", data).distributionsForInstances(data))
        .isDeepEqualTo(ProbitBoost.withDefaults().withRounds(10).fit(table).probabilities(table));
    assertThat(WekaData.toTable(WekaData.toInstances(table)).feature(0).toArray())
        .isEqualTo(table.feature(0).toArray());
    assertThat(WekaData.toTable(WekaData.toInstances(table)).schema()).isEqualTo(table.schema());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "meta.ProbitBoost -I 10",
        "misc.LSVDD",
        "meta.CbAdaBoost -I 3 -W weka.classifiers.bayes.NaiveBayes"
      })
  void aSavedModelMovesToAnotherZone(String specification) throws Exception {
    Instances tokyo = visits("Asia/Tokyo");
    AbstractClassifier built = Fixtures.built(specification, tokyo);
    double[][] expected = built.distributionsForInstances(tokyo);
    Instances lima = visits("America/Lima");
    AbstractClassifier moved = (AbstractClassifier) AbstractClassifier.makeCopy(built);
    Instance loose = (Instance) tokyo.get(0).copy();
    loose.setDataset(null);

    assertThat(moved.distributionsForInstances(lima)).isDeepEqualTo(expected);
    assertThat(moved.distributionsForInstances(tokyo)).isDeepEqualTo(expected);
    assertThat(moved.distributionForInstance(loose)).isEqualTo(expected[0]);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "yyyy-MM-dd HH:mmXXX | 1970-01-01 03:00+02:00 | 1",
        "yyyy-MM-dd HH:mm z | 1970-01-01 03:00 UTC | 3",
        "yyyy-MM-dd HH:mm'Z' | 1970-01-01 03:00Z | 3",
        "yyyy-MM-dd | 1969-12-31 | -24"
      })
  void aDateWithAZoneIsAnInstantAndAClassKeepsWekasNumbers(String format, String text, int hours)
      throws IOException {
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    Instances data =
        new Instances(
            new StringReader(
                "@relation r\n@attribute a date \"%1$s\"\n@attribute b date \"%1$s\"\n@data\n\"%2$s\",\"%2$s\"\n?,?\n"
                    .formatted(format, text)));
    data.setClassIndex(1);
    Table table = WekaData.toTable(data);

    assertThat(table.feature(0).get(0)).isEqualTo(36e5 * hours);
    assertThat(table.feature(0).get(1)).isNaN();
    assertThat(table.target().get(0)).isEqualTo(data.get(0).classValue());
  }

  /**
   * The first release saved these in this zone, when dates were Weka's numbers. Never renew them.
   */
  @Test
  void whatTheFirstReleaseSavedGivesWhatItDid() throws Exception {
    Instances data = visits("America/New_York");
    AbstractClassifier linear =
        (AbstractClassifier)
            SerializationHelper.read(FOLDER.resolve("visits-linear.model").toString());
    Filter confidence =
        (Filter) SerializationHelper.read(FOLDER.resolve("visits-confidence.model").toString());

    assertThat(
            Arrays.stream(linear.distributionsForInstances(data)).mapToDouble(p -> p[0]).toArray())
        .containsExactly(recorded("visits-linear.txt"), within(1e-12));
    assertThat(Filter.useFilter(data, confidence).attributeToDoubleArray(data.classIndex()))
        .containsExactly(recorded("visits-confidence.txt"), within(1e-12));
  }

  private static double[] recorded(String name) throws IOException {
    return Files.readAllLines(FOLDER.resolve(name)).stream()
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
