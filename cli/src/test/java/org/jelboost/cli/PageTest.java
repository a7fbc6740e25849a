package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final Pattern IMAGE =
      Pattern.compile(
          "<img width=\"(\\d+)\" height=\"\\d+\" alt=\"([^\"]*)\" src=\"data:image/png;base64,([^\"]+)\">");
  private static final String ASAH = "roc asah --label outcome --score s100b --score wfns";

  @TempDir Path folder;

  @Test
  void thePageHasEveryPrintedFigureAndWarning() throws IOException {
    Outcome outcome = Outcome.of(ASAH + " --max-fpr 0.1 --report", file());
    String page = Files.readString(file());
    List<String> figures =
        Pattern.compile("\\d\\.\\d{4}")
            .matcher(outcome.out())
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(outcome).isEqualTo(Outcome.of(ASAH + " --max-fpr 0.1"));
    assertThat(figures).contains("0.7314");
    assertThat(page)
        .contains(figures)
        .contains(outcome.err().lines().map(line -> line.substring("warning: ".length())).toList());
    assertThat(page).doesNotContain("<script", "http:", "https:", "url(");
    assertThat(plots(page))
        .anyMatch(alt -> alt.matches("'Poor' positive: s100b, AUC 0.731 .*; wfns, AUC 0.824 .*"))
        .anyMatch(alt -> alt.startsWith("AUC: s100b minus wfns: wfns, -0.092"));
    assertThat(folder.toFile().list()).containsExactly("page.html");
  }

  @Test
  void markupInLabelsAndNamesStaysText() throws IOException {
    String quoted = "\"<b>\"\"a\"\"&\"";
    StringBuilder csv = new StringBuilder(quoted + ",y,g\n");
    for (int row = 0; row < 24; row++) {
      csv.append(row % 7)
          .append(',')
          .append(row % 3 == 0 ? quoted : "b")
          .append(',')
          .append(row < 12 ? quoted : "c")
          .append('\n');
    }
    Path data = Files.writeString(folder.resolve("data.csv"), csv);
    String page = page("roc --label y --by g --score", "<b>\"a\"&", data);
    String text = "&lt;b&gt;&quot;a&quot;&amp;";
    assertThat(page).doesNotContain("<b>").contains("<td>" + text + "</td>");
    assertThat(plots(page).get(0))
        .startsWith("Group %1$s, '%1$s' positive: %1$s, AUC".formatted(text));
  }

  @Test
  void wekaClassifiersLoseTheirPackageInPlots() throws IOException {
    String page = page("evaluate asah --folds 2 --learner weka.classifiers.trees.J48");
    assertThat(page).contains(">weka.classifiers.trees.J48</td>");
    assertThat(plots(page)).hasSize(4).allMatch(alt -> alt.contains(": J48, "));
  }

  @Test
  @Tag("slow")
  void eachTaskGetsItsOwnSections() throws IOException {
    assertThat(
            headings(
                page("evaluate wdbc --folds 2 --learner probit --learner cb-adaboost:rounds=5")))
        .containsExactly("ROC curves", "Intervals", "Differences", "Learning curves", "Importance");
    assertThat(headings(page("evaluate wdbc --folds 2 --learner svdd")))
        .containsExactly("ROC curves", "Intervals");
    assertThat(headings(page("evaluate asah --target age --folds 2 --learner quantile")))
        .contains("Quantiles", "Importance")
        .doesNotContain("ROC curves");
  }

  @Test
  void orderedClassesWithOneScoreSetTheHighestAgainstTheRest() throws IOException {
    Path data =
        Files.writeString(folder.resolve("data.csv"), "y,s\na,1\na,3\nb,2\nb,5\nc,4\nc,6\n");
    List<String> plots = plots(page("roc --label y --score s --order a,b,c", data));
    assertThat(plots.get(0)).startsWith("'c' positive: s, AUC 0.875");
    assertThat(plots.get(1)).startsWith("VUS: s, 0.500");
  }

  @Test
  void manyGroupsAreCutShortAndThePageSaysSo() throws IOException {
    StringBuilder csv = new StringBuilder("y,s,g\n0,1,one class\n");
    for (int row = 0; row < 140; row++) {
      csv.append(row % 2).append(',').append(row % 3).append(",g").append(row / 2).append('\n');
    }
    String page =
        page("roc --label y --score s --by g", Files.writeString(folder.resolve("data.csv"), csv));
    assertThat(page).contains("the first 12 of 70 plots", "the first 60 of 71");
    assertThat(plots(page)).hasSize(13);
  }

  @Test
  void aPlaceThatCannotTakeThePageIsRefusedBeforeTheWork() throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), "y,s\na,1\nb,2\n");
    Outcome.of("roc --label y --score s", data, "--report", data)
        .isRefusedWith("overwrite an input");
    Outcome.of(ASAH + " --report", folder).isRefusedWith("not a regular file");
    Outcome.of(ASAH + " --report", folder.resolve("absent/page.html")).isRefusedWith("no folder");
    assertThat(data).hasContent("y,s\na,1\nb,2\n");
  }

  @Test
  void aFailedRunLeavesTheOldPage() throws IOException {
    Files.writeString(file(), "old");
    Outcome.of("roc asah --label outcome --score absent --report", file()).isRefusedWith("absent");
    assertThat(file()).hasContent("old");
  }

  private Path file() {
    return folder.resolve("page.html");
  }

  private String page(Object... args) throws IOException {
    Outcome outcome =
        Outcome.of(Stream.concat(Arrays.stream(args), Stream.of("--report", file())).toArray());
    assertThat(outcome.status()).as(outcome.err()).isZero();
    return Files.readString(file());
  }

  private static List<String> headings(String page) {
    return Pattern.compile("<section>\n<h2>(.*)</h2>")
        .matcher(page)
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** The description of each picture, all of which must decode. */
  private static List<String> plots(String page) throws IOException {
    List<String> descriptions = new ArrayList<>();
    Matcher image = IMAGE.matcher(page);
    while (image.find()) {
      BufferedImage picture =
          ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(image.group(3))));
      assertThat(picture.getWidth()).isEqualTo(2 * Integer.parseInt(image.group(1)));
      descriptions.add(image.group(2));
    }
    return descriptions;
  }
}
