package org.jelboost.datasets.io;

import java.util.function.Consumer;
import org.jelboost.datasets.internal.Source;
import org.jelboost.datasets.internal.column.Given;
import org.jelboost.datasets.internal.column.Reading;

/**
 * The reading of one file.
 *
 * @param inBatches false if {@code receiver} gets the whole file at once
 */
record Job(
    Given given,
    TableReader.Header header,
    Request request,
    Source source,
    boolean inBatches,
    Consumer<LoadedTable> receiver) {

  /** What the model remembers of its file as a whole. */
  Reading remembered() {
    return Reading.ofFile(request.model());
  }

  Job withReceiver(Consumer<LoadedTable> other) {
    return new Job(given, header, request, source, inBatches, other);
  }
}
