package org.jelboost.formats.internal.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.formats.internal.Value;

/**
 * One line of Weka's predictions. Its classes are numbered from 1, and what is missing is empty.
 *
 * @param fold counts from 1, and rises where the instances are numbered afresh
 * @param probabilities those of all classes, in order
 */
record WekaRow(
    long line,
    long instance,
    int fold,
    String actual,
    String predicted,
    String error,
    List<String> probabilities,
    List<String> attributes) {

  Value probability(int classNumber) {
    String text = probabilities.get(classNumber - 1);
    return text.isEmpty() ? Value.GAP : Value.of(Double.parseDouble(text));
  }

  /** Parses the lines under one header, and collects the labels that they show. */
  static final class Parser {
    private static final int FIRST_PROBABILITY = 4;
    private static final String MISSING = "?";
    private static final String QUOTED = "'(?:[^'\\\\]++|\\\\.)*+'";
    private static final Pattern PROBABILITY = Pattern.compile("\\*?([01](?:\\.\\d{1,400})?|\\?)");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

    private final Lines lines;
    private final Pattern start;
    private final Pattern cell;
    private final boolean hasDistribution;
    private final int width;
    private final List<String> attributes;
    private final Map<Integer, String> labels = new TreeMap<>();
    private long lastInstance;
    private int fold = 1;

    Parser(String header, Lines lines) {
      this.lines = lines;
      String delimiter = header.substring("inst#".length(), "inst#".length() + 1);
      List<String> names = List.of(header.split(delimiter, -1));
      hasDistribution = names.get(FIRST_PROBABILITY).equals("distribution");
      // Only the first class's column has a name.
      int end = FIRST_PROBABILITY + 1;
      while (hasDistribution && end < names.size() && names.get(end).isEmpty()) {
        end++;
      }
      width = end - FIRST_PROBABILITY;
      attributes = names.subList(end, names.size());
      // Weka quotes the true label where that is needed, but never the predicted one.
      start =
          Pattern.compile(
              ("(?<instance>\\d{1,18})~(?<actual>\\d{1,6}):(?<truth>"
                      + QUOTED
                      + "|[^~]*+)~(?:(?<predicted>\\d{1,6}):(?<guess>.*?)|\\?)~(?<error>\\+?)(?=~[*\\d?])")
                  .replace("~", delimiter));
      cell = Pattern.compile(delimiter + "(" + QUOTED + "|[^" + delimiter + "]*+)");
    }

    boolean hasDistribution() {
      return hasDistribution;
    }

    /** The names of the attributes that Weka was asked to copy. */
    List<String> attributes() {
      return attributes;
    }

    /** The labels so far, by the number of their class. */
    Map<Integer, String> labels() {
      return labels;
    }

    WekaRow parse(String line) {
      Matcher parts = start.matcher(line);
      List<String> cells = parts.lookingAt() ? cellsFrom(line, parts.end()) : List.of();
      if (cells.size() != width + attributes.size()) {
        throw lines.error(
            CellText.quoted(line) + " is no prediction as Weka writes it under this header");
      }
      long instance = Long.parseLong(parts.group("instance"));
      fold += instance <= lastInstance ? 1 : 0;
      lastInstance = instance;
      String truth = parts.group("truth");
      String actual = truth.equals(MISSING) ? "" : label(parts.group("actual"), unquoted(truth));
      String predicted = parts.group("predicted");
      List<String> written = cells.subList(0, width).stream().map(this::probability).toList();
      return new WekaRow(
          lines.number(),
          instance,
          fold,
          actual,
          predicted == null ? "" : label(predicted, parts.group("guess")),
          parts.group("error"),
          hasDistribution ? written : ofBothClasses(written.get(0), "1".equals(predicted)),
          List.copyOf(cells.subList(width, cells.size())));
    }

    private List<String> cellsFrom(String line, int from) {
      List<String> cells = new ArrayList<>();
      Matcher next = cell.matcher(line).region(from, line.length());
      while (cells.size() <= width + attributes.size() && next.find()) {
        cells.add(unquoted(next.group(1)));
      }
      return cells;
    }

    /** Returns one copy of each label. */
    private String label(String number, String label) {
      int index = Integer.parseInt(number);
      if (index < 1 || (hasDistribution && index > width)) {
        throw lines.error("there is no class %s among the header's probabilities".formatted(index));
      }
      String known = labels.computeIfAbsent(index, absent -> label);
      if (!known.equals(label)) {
        throw lines.error(
            "class %s is %s here, but %s above"
                .formatted(index, CellText.quoted(label), CellText.quoted(known)));
      }
      return known;
    }

    private String probability(String text) {
      Matcher number = PROBABILITY.matcher(text);
      if (!number.matches()) {
        throw lines.error(CellText.quoted(text) + " is not a probability");
      }
      return number.group(1).equals(MISSING) ? "" : number.group(1);
    }

    /** In decimal, so that 1 − 0.7 ties with 0.3. */
    private static List<String> ofBothClasses(String predicted, boolean isFirst) {
      String other =
          predicted.isEmpty()
              ? ""
              : BigDecimal.ONE.subtract(new BigDecimal(predicted)).toPlainString();
      return isFirst ? List.of(predicted, other) : List.of(other, predicted);
    }

    private static String unquoted(String text) {
      if (text.length() < 2 || !text.startsWith("'") || !text.endsWith("'")) {
        return text;
      }
      return ESCAPE
          .matcher(text.substring(1, text.length() - 1))
          .replaceAll(escape -> escape.group(1).equals("t") ? "\t" : "$1");
    }
  }
}
