package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jelboost.datasets.Datasets;
import org.jelboost.stats.ranking.Association;
import org.jelboost.stats.ranking.FeatureRanking;
import org.jelboost.stats.ranking.RankedFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankAndDriftTest {
  private final SplittableRandom random = new SplittableRandom(3);

  @TempDir Path folder;

  @Test
  void rankGivesTheOrderAndTheIntervalsOfCore() throws IOException {
    List<RankedFeature> expected =
        FeatureRanking.withDefaults()
            .withCorrelation(Association.KENDALL)
            .withLevel(0.9)
            .of(Datasets.load("cpu"));
    Outcome run = Outcome.of("rank cpu --correlation kendall --level 0.9 --json");

    assertThat(run.results().stream().map(result -> result.get("model").asText()))
        .isEqualTo(expected.stream().map(RankedFeature::name).toList());
    assertThat(run.number("lower", "rank=1", "metric=kendall", "level=0.9"))
        .isEqualTo(expected.get(0).estimate().lower());
  }

  @Test
  void rankPutsAConstantFeatureLastAndWritesAPage() throws IOException {
    Path data = csv("data.csv", "flat,<x>,y", row -> "1," + row + "," + row * 3 / 400);
    Path page = folder.resolve("page.html");
    Outcome run = Outcome.of("rank", data, "--report", page);

    assertThat(run.out()).containsPattern("1  <x> +categorical Gini .*\n +2  flat .* undefined");
    assertThat(run.err()).contains("--correlation spearman", "flat: ");
    assertThat(page).content().contains("alt=\"Association with the target: &lt;x&gt;, 0.");
  }

  @Test
  void driftSaysHowManyDaysADateMoved() throws IOException {
    LocalDate start = LocalDate.of(2023, 1, 1);
    Path before = csv("before.csv", "day,x", row -> cells(start.plusDays(row), normal()));
    Path after = csv("after.csv", "day,x", row -> cells(start.plusDays(row + 90), normal()));

    assertThat(Outcome.of("drift --json", before, after).number("shift_days", "model=day"))
        .isCloseTo(90, within(0.5));
    assertThat(Outcome.of("drift", before, after).out())
        .containsPattern("day .* (89|90)\\.\\d+ days");
  }

  @Test
  void driftTellsTheKindsOfChangeApart() throws IOException {
    Path page = folder.resolve("page.html");
    Path before =
        csv(
            "before.csv",
            "same,moved,bent,label,gaps,old",
            row -> cells(normal(), normal(), normal(), row % 2 == 0 ? "a" : "b", normal(), row));
    Path after =
        csv(
            "after.csv",
            "gaps,label,bent,moved,same",
            row ->
                cells(
                    row % 2 == 0 ? "" : normal(),
                    row % 2 == 0 ? "c" : "b",
                    Math.exp(normal()),
                    2 * normal() + 3,
                    normal()));
    Outcome run = Outcome.of("drift --json", before, after, "--report", page);

    assertThat(run.number("p_adjusted", "model=same", "change=unchanged")).isGreaterThan(0.05);
    JsonNode moved = run.only("model=moved", "metric=drift", "change=shifted_and_rescaled");
    assertThat(moved.get("scale").asDouble()).isCloseTo(2, within(0.3));
    assertThat(moved.get("shift").asDouble()).isCloseTo(3, within(0.4));
    assertThat(run.number("shape_p_value", "model=bent", "change=changed_in_shape"))
        .isLessThan(0.05);
    assertThat(run.number("p_adjusted", "model=label", "change=changed_in_labels"))
        .isEqualTo(0.001);
    assertThat(run.number("missing_after", "model=gaps", "change=changed_in_missing"))
        .isEqualTo(0.5);
    assertThat(run.results().stream().map(result -> -result.get("estimate").asDouble())).isSorted();
    assertThat(run.warnings()).anyMatch(warning -> warning.endsWith("before.csv: old"));
    assertThat(page).content().contains("4 of 5 columns changed", "alt=\"bent: changed in shape");
  }

  @Test
  void refusesWhatCannotBeMeant() {
    Outcome.of("rank iris --correlation kendall").isRefusedWith("iris", "numeric target");
    Outcome.of("rank cpu --level 95").isRefusedWith("--level", "95");
    Outcome.of("drift - -").isRefusedWith("standard input");
    Outcome.of("drift iris cpu").isRefusedWith("iris and cpu", "no column", "petalwidth", "MYCT");
    Outcome.of("drift iris iris --permutations 0").isRefusedWith("permutations");
  }

  private double normal() {
    return random.nextGaussian();
  }

  private static String cells(Object... cells) {
    return Stream.of(cells).map(Object::toString).collect(Collectors.joining(","));
  }

  private Path csv(String name, String header, Function<Integer, String> line) throws IOException {
    return Files.write(
        folder.resolve(name),
        Stream.concat(Stream.of(header), Stream.iterate(0, row -> row + 1).limit(400).map(line))
            .toList());
  }
}
