package org.jelboost.datasets.io;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.datasets.internal.CellText;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.datasets.internal.column.ColumnType;
import org.jelboost.datasets.internal.column.Field;
import org.jelboost.datasets.internal.column.Habits;
import org.jelboost.datasets.internal.format.Destination;
import org.jelboost.datasets.internal.format.Rows;
import org.jspecify.annotations.Nullable;

/** Takes the rows of a format that another module adds. */
final class AddedRows implements Destination {
  private final Job job;
  private @Nullable Runnable ending;

  AddedRows(Job job) {
    this.job = job;
  }

  @Override
  public Rows table(List<String> names) {
    return collector(names, ColumnType.AS_FOUND);
  }

  @Override
  public Rows sparseTable(List<String> names) {
    return collector(names, ColumnType.NUMERIC);
  }

  private Rows collector(List<String> names, ColumnType type) {
    if (names.size() > Limits.COLUMNS) {
      throw job.source().error(Limits.exceeded(Limits.COLUMNS, "columns"));
    }
    List<Field> fields = new ArrayList<>();
    for (String written : names) {
      String name = CellText.of(written).toString();
      fields.add(name.isEmpty() ? Field.madeUp(fields.size(), false) : Field.of(name, type));
    }
    RowCollector rows = new RowCollector(fields, new Habits(job.given(), false, job.source()), job);
    ending = rows::finish;
    return rows;
  }

  @Override
  public Rows sheet() {
    SheetRows rows = new SheetRows(job);
    ending = rows::finish;
    return rows;
  }

  void finish() {
    if (ending == null) {
      throw job.source().error("the file is empty");
    }
    ending.run();
  }
}
