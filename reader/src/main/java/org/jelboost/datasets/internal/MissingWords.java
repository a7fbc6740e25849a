package org.jelboost.datasets.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The texts that stand for a missing cell. An empty cell always does. */
public final class MissingWords {
  public static final MissingWords USUAL =
      of(Set.of("?", ".", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NAN", "NULL", "null"));

  public static final String ADVICE = "if it marks a gap, name it with --missing";

  private static final Pattern FORMULA_ERROR = Pattern.compile("#[A-Z/0]+[!?]");

  private final Set<String> words;
  private final String joined;
  private final int longest;
  private final double[] numbers;

  private MissingWords(Stream<String> texts) {
    words = texts.filter(word -> !word.isEmpty()).collect(Collectors.toUnmodifiableSet());
    joined = words.stream().sorted().collect(Collectors.joining("\n"));
    longest = words.stream().mapToInt(String::length).max().orElse(0);
    numbers =
        words.stream().mapToDouble(NumberParser::valueOf).filter(x -> !Double.isNaN(x)).toArray();
  }

  public static MissingWords of(Collection<String> words) {
    return new MissingWords(words.stream().map(word -> CellText.of(word).toString()));
  }

  /** Reads what {@link #toString} gave. */
  public static MissingWords parse(String joined) {
    return joined.equals(USUAL.joined) ? USUAL : of(Arrays.asList(joined.split("\n", -1)));
  }

  /** Whether a spreadsheet wrote {@code text} for a formula that failed, as with #DIV/0!. */
  public static boolean isFormulaError(String text) {
    return FORMULA_ERROR.matcher(text).matches();
  }

  public MissingWords and(MissingWords others) {
    return new MissingWords(Stream.concat(words.stream(), others.words.stream()));
  }

  public MissingWords except(Predicate<String> isLabel) {
    return words.stream().noneMatch(isLabel)
        ? this
        : new MissingWords(words.stream().filter(isLabel.negate()));
  }

  public boolean has(CellText cell) {
    return cell.length() == 0 || (cell.length() <= longest && words.contains(cell.toString()));
  }

  /** Whether a number such as -999 is among them, however the cell spells it. */
  public boolean has(double number) {
    for (double missing : numbers) {
      if (missing == number) {
        return true;
      }
    }
    return false;
  }

  public boolean hasNumberIn(CellText cell) {
    return numbers.length > 0 && has(NumberParser.valueOf(cell.toString()));
  }

  /** The words, sorted, one to a line. */
  @Override
  public String toString() {
    return joined;
  }
}
