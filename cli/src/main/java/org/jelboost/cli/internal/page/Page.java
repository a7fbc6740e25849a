package org.jelboost.cli.internal.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jelboost.cli.internal.output.Key;
import org.jelboost.cli.internal.output.Methods;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.TextOutput;
import org.jelboost.cli.internal.output.TextTable;
import org.jelboost.plots.internal.Plot;

/** A report and its plots as one HTML file, which has no script and asks for nothing else. */
public record Page(String title, Report report, List<Section> sections) {
  private static final int PIXELS_PER_POINT = 2;
  private static final int LONGEST_UNWRAPPED = 32;

  public String html() {
    StringBuilder html =
        new StringBuilder(
            """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        """);
    html.append(element("title", title + ": " + report.headings().stream().findFirst().orElse("")));
    html.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n<header>\n");
    html.append(element("h1", title));
    report.headings().forEach(heading -> html.append(element("p", heading)));
    html.append("</header>\n");
    TextOutput.tables(report).forEach(table -> append(html, table));
    html.append("<div class=\"methods\">\n");
    Methods.meanings(report.results().stream().map(result -> result.text(Key.METHOD)).toList())
        .forEach((name, meaning) -> html.append(element("p", name + ": " + meaning)));
    html.append("</div>\n");
    if (!report.warnings().isEmpty()) {
      html.append("<aside>\n<h2>Warnings</h2>\n<ul>\n");
      report.warnings().forEach(warning -> html.append(element("li", warning)));
      html.append("</ul>\n</aside>\n");
    }
    sections.stream()
        .filter(section -> !section.plots().isEmpty())
        .forEach(section -> append(html, section));
    return html.append("</body>\n</html>\n").toString();
  }

  private static void append(StringBuilder html, TextTable<?> table) {
    List<TextTable.Column> columns = table.columns();
    html.append("<div class=\"table\"><table>\n");
    for (int row = 0; row < columns.get(0).cells().size(); row++) {
      String tag = row == 0 ? "th" : "td";
      html.append("<tr>");
      for (TextTable.Column column : columns) {
        String cell = column.cells().get(row);
        String kind =
            column.isRightAligned()
                ? " class=\"number\""
                : cell.length() > LONGEST_UNWRAPPED ? " class=\"long\"" : "";
        html.append("<%s%s>%s</%s>".formatted(tag, kind, escaped(cell), tag));
      }
      html.append("</tr>\n");
    }
    html.append("</table></div>\n");
    table.notes().forEach(note -> html.append(element("p", note)));
  }

  private static void append(StringBuilder html, Section section) {
    html.append("<section>\n")
        .append(element("h2", section.title()))
        .append(element("p", section.caption()));
    html.append("<div class=\"plots\">\n");
    for (Plot plot : section.plots()) {
      html.append(
          "<img width=\"%s\" height=\"%s\" alt=\"%s\" src=\"data:image/png;base64,%s\">\n"
              .formatted(
                  plot.size().width,
                  plot.size().height,
                  escaped(plot.description()),
                  Base64.getEncoder().encodeToString(Plot.png(List.of(plot), PIXELS_PER_POINT))));
    }
    html.append("</div>\n</section>\n");
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escaped(text) + "</" + tag + ">\n";
  }

  /** Safe between tags and between double quotes. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String styleSheet() {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("page.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
