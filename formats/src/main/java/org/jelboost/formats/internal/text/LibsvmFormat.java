package org.jelboost.formats.internal.text;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jelboost.datasets.internal.format.Destination;
import org.jelboost.datasets.internal.format.OpenFile;
import org.jelboost.datasets.internal.format.Rows;
import org.jelboost.datasets.internal.format.TableFormat;

/**
 * LIBSVM and SVMlight text, in which a line is {@code label [qid:n] index:value ... [# comment]}.
 */
public final class LibsvmFormat implements TableFormat {
  private static final Pattern SPACES = Pattern.compile("[ \t]+");
  private static final Pattern LABELS = Pattern.compile("[-+.\\d][-+.,\\deE]*");
  private static final Pattern PAIR = Pattern.compile("(\\d+|qid):[-+.\\w]+");
  private static final Pattern TIME_OF_DAY = Pattern.compile("[0-2]?\\d:[0-5]\\d");

  /**
   * Up to the first pair that cannot be a time of day, all must fit. What follows is left to the
   * parser, which can say what is wrong with it.
   */
  @Override
  public boolean recognises(String head) {
    for (String line : Lines.ofHead(head).toList()) {
      List<String> words = SPACES.splitAsStream(withoutComment(line).strip()).toList();
      for (int at = 0; at < words.size(); at++) {
        String word = words.get(at);
        if (PAIR.matcher(word).matches()) {
          // A pair alone could be a cell of a CSV file with one column.
          if (words.size() > 1 && !TIME_OF_DAY.matcher(word).matches()) {
            return true;
          }
        } else if (!word.isEmpty() && (at > 0 || !LABELS.matcher(word).matches())) {
          return false;
        }
      }
    }
    return false;
  }

  static String withoutComment(String line) {
    int comment = line.indexOf('#');
    return comment < 0 ? line : line.substring(0, comment);
  }

  /** Reads the file twice, since its columns are known only at its end. */
  @Override
  public void read(OpenFile file, Destination destination) throws IOException {
    LibsvmColumns.Extent extent = new LibsvmColumns.Extent();
    LibsvmRow.forEach(file.path(), file.source(), extent::add);
    LibsvmColumns columns = LibsvmColumns.of(extent, file);
    Rows rows = destination.sparseTable(columns.names());
    LibsvmRow.forEach(file.path(), file.source(), row -> columns.copy(row, rows));
  }
}
