package org.jelboost.formats.internal.xlsx;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.format.Rows;
import org.jelboost.formats.internal.Guard;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;

/** An open workbook. It chooses a sheet and streams its rows. */
final class Workbook implements Closeable {
  /** Excel's own limit. */
  private static final int MOST_ROWS = 1 << 20;

  private final Source source;
  private final Guard guard;
  private final ReadableWorkbook book;

  Workbook(Path file, Source source) {
    this.source = source;
    guard = new Guard(source, "the workbook");
    boolean hasStyles = guard.decode(() -> new Archive(guard).check(file));
    book =
        guard.decode(
            () -> new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, false)));
  }

  /** Copies the sheet of this {@code name}, or else the first that shows anything. */
  void copy(@Nullable String name, Rows destination) {
    Sheet sheet = name == null ? firstWithContent() : named(name);
    SheetCells cells = new SheetCells(book.isDate1904());
    try (Stream<Row> stream = guard.decode(sheet::openStream)) {
      Iterator<Row> rows = stream.iterator();
      int line = 0;
      while (hasNext(rows)) {
        Row row = rows.next();
        // A row need not state its number.
        line = Math.max(line + 1, row.getRowNum());
        if (line > MOST_ROWS) {
          throw source.error(line, Limits.exceeded(MOST_ROWS, "rows in a sheet"));
        }
        destination.startRow(line);
        row.stream()
            .filter(cell -> cell != null && cell.getType() != CellType.EMPTY)
            .forEach(cell -> cells.valueOf(cell).addTo(destination, cell.getColumnIndex()));
        destination.endRow();
      }
    }
    cells.warn(source);
  }

  private boolean hasNext(Iterator<Row> rows) {
    return guard.decode(
        () -> {
          try {
            return rows.hasNext();
          } catch (IllegalStateException e) {
            if (String.valueOf(e.getMessage()).endsWith("type : d")) {
              throw guard.refusal(
                  "stores dates as ISO text, which is not supported; open it in a spreadsheet and save it again");
            }
            throw e;
          }
        });
  }

  private Sheet named(String name) {
    List<Sheet> sheets = book.getSheets().toList();
    return sheets.stream()
        .filter(sheet -> CellText.folded(sheet.getName()).equals(CellText.folded(name)))
        .findFirst()
        .or(() -> visible().filter(sheet -> name.equals(numberOf(sheet))).findFirst())
        .orElseThrow(
            () ->
                source.error(
                    "there is no sheet %s; the sheets are %s"
                        .formatted(CellText.quoted(name), listed(sheets))));
  }

  /** Counts the tabs that a spreadsheet shows. */
  private String numberOf(Sheet sheet) {
    return Long.toString(visible().filter(other -> other.getIndex() <= sheet.getIndex()).count());
  }

  private Stream<Sheet> visible() {
    return book.getSheets().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE);
  }

  private Sheet firstWithContent() {
    List<Sheet> sheets = visible().filter(this::hasContent).toList();
    if (sheets.isEmpty()) {
      throw guard.refusal("is empty");
    }
    if (sheets.size() > 1) {
      source.warn(
          "the first of the sheets %s was read; choose one with --sheet".formatted(listed(sheets)));
    }
    return sheets.get(0);
  }

  private boolean hasContent(Sheet sheet) {
    return guard.decode(
        () -> {
          try (Stream<Row> stream = sheet.openStream()) {
            Iterator<Row> rows = stream.iterator();
            while (hasNext(rows)) {
              if (rows.next().getFirstNonEmptyCell().isPresent()) {
                return true;
              }
            }
            return false;
          }
        });
  }

  private static String listed(List<Sheet> sheets) {
    return Checks.listed(sheets.stream().map(sheet -> CellText.quoted(sheet.getName())).toList());
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
