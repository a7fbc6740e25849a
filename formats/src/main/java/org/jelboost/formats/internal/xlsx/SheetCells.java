package org.jelboost.formats.internal.xlsx;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.MissingWords;
import org.jelboost.datasets.internal.Source;
import org.jelboost.formats.internal.Value;
import org.jspecify.annotations.Nullable;

/** Gives the values of a sheet's cells, and notes those that have none. */
final class SheetCells {
  /** How Excel writes a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final boolean countsFrom1904;
  private final Map<Integer, NumberFormat> formats = new HashMap<>();
  private @Nullable Cell firstError;
  private long errors;
  private @Nullable Cell firstFormula;
  private boolean hasSavedResults;

  SheetCells(boolean countsFrom1904) {
    this.countsFrom1904 = countsFrom1904;
  }

  Value valueOf(Cell cell) {
    Object value = cell.getValue();
    if (cell.getType() == CellType.FORMULA) {
      firstFormula = firstFormula == null ? cell : firstFormula;
      hasSavedResults |= value != null;
    }
    if (value instanceof BigDecimal number) {
      return formatOf(cell).show(number, countsFrom1904);
    }
    if (value instanceof Boolean truth) {
      return Value.of(truth ? "TRUE" : "FALSE");
    }
    String text = cell.getText();
    if (isError(cell, text)) {
      firstError = firstError == null ? cell : firstError;
      errors++;
      return Value.GAP;
    }
    return Value.of(text.contains("_x") ? unescaped(text) : text);
  }

  /** #N/A is a spreadsheet's own word for a gap, so it is left to the reader. */
  private static boolean isError(Cell cell, String text) {
    return !text.equals("#N/A")
        && (cell.getType() == CellType.ERROR
            || (cell.getType() == CellType.FORMULA && MissingWords.isFormulaError(text)));
  }

  private NumberFormat formatOf(Cell cell) {
    Integer id = cell.getDataFormatId();
    return formats.computeIfAbsent(
        id == null ? 0 : id, known -> NumberFormat.of(known, cell.getDataFormatString()));
  }

  private static String unescaped(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  void warn(Source source) {
    if (firstError != null) {
      source.warn(
          "cell %s holds the error %s; such cells (%s) were read as missing"
              .formatted(firstError.getAddress(), CellText.quoted(firstError.getText()), errors));
    }
    // One formula without a result may just have given empty text.
    if (firstFormula != null && !hasSavedResults) {
      source.warn(
          "no formula, from cell %s on, has a saved result, so they were read as missing; open the workbook in a spreadsheet and save it again"
              .formatted(firstFormula.getAddress()));
    }
  }
}
