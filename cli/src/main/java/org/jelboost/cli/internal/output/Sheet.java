package org.jelboost.cli.internal.output;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import org.jelboost.InvalidInputException;

/** Named columns of texts and numbers, to be written as CSV. */
public final class Sheet {
  private record Field(String title, ObjIntConsumer<CsvOutput> cell) {}

  private final int rows;
  private final List<Field> fields = new ArrayList<>();

  public Sheet(int rows) {
    this.rows = rows;
  }

  public void addText(String title, IntFunction<String> ofRow) {
    add(new Field(title, (csv, row) -> csv.text(ofRow.apply(row))));
  }

  public void addNumbers(String title, IntToDoubleFunction ofRow) {
    add(new Field(title, (csv, row) -> csv.number(ofRow.applyAsDouble(row))));
  }

  private void add(Field field) {
    if (fields.stream().anyMatch(earlier -> earlier.title().equals(field.title()))) {
      throw new InvalidInputException(
          "the output would have two columns named '" + field.title() + "'");
    }
    fields.add(field);
  }

  public void writeTo(Writer out) {
    CsvOutput csv = CsvOutput.to(out);
    fields.forEach(field -> csv.text(field.title()));
    csv.endRow();
    writeRows(csv);
  }

  /** Continues a sheet of the same columns, whose titles have been written. */
  public void appendTo(Writer out) {
    writeRows(CsvOutput.to(out));
  }

  private void writeRows(CsvOutput csv) {
    for (int row = 0; row < rows; row++) {
      for (Field field : fields) {
        field.cell().accept(csv, row);
      }
      csv.endRow();
    }
    csv.flush();
  }
}
