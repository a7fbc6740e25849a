package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.provenance.ObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.tribuo.internal.TableSourceProvenance;
import org.jspecify.annotations.Nullable;
import org.tribuo.ConfigurableDataSource;
import org.tribuo.Example;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.anomaly.AnomalyFactory;
import org.tribuo.classification.LabelFactory;
import org.tribuo.provenance.ConfiguredDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;

/**
 * A file that {@link TableReader} reads, as the examples that {@link TribuoData} makes. Unlike a
 * table in memory, it can be named in a configuration file and rebuilt from a model's provenance.
 *
 * <p>The file is read when it is first needed. Each {@code with} method gives a changed copy.
 *
 * @param <T> the output
 */
@SuppressWarnings("NullAway.Init") // OLCUT fills the mandatory fields.
public final class TableSource<T extends Output<T>>
    implements ConfigurableDataSource<T>, Cloneable {
  @Config(mandatory = true, description = "The file.")
  private Path path;

  @Config(mandatory = true, description = "The factory of labels, regressors or events.")
  private OutputFactory<T> outputFactory;

  @Config(description = "The training file, whose columns this file is read like.")
  private Path trainingPath;

  @Config(description = "The target column, if it is not the last.")
  private String target = "";

  @Config(description = "The label of expected events, if it is not the commonest.")
  private String normalLabel = "";

  @Config(description = "Columns to leave unread.")
  private List<String> ignored = new ArrayList<>();

  @Config(description = "Columns to read as categories, even if they hold numbers.")
  private List<String> nominal = new ArrayList<>();

  @Config(description = "The encoding, if it is not to be detected.")
  private String encoding = "";

  @Config(description = "The decimal mark, if it is not to be detected.")
  private String decimalMark = "";

  @Config(description = "DETECT, DAY_FIRST or MONTH_FIRST.")
  private TableReader.DateOrder dateOrder = TableReader.DateOrder.DETECT;

  private record Contents(Table training, LoadedTable loaded, String hash) {}

  private @Nullable Contents contents;

  private TableSource() {}

  /** The factory is a {@link LabelFactory}, {@link RegressionFactory} or {@link AnomalyFactory}. */
  public static <T extends Output<T>> TableSource<T> of(Path file, OutputFactory<T> factory) {
    TableSource<T> source = new TableSource<>();
    source.path = file.toAbsolutePath();
    source.outputFactory = factory;
    source.postConfig();
    return source;
  }

  /** A file to test or predict, read as this one is read. It may lack the target. */
  public TableSource<T> forLaterFile(Path file) {
    return with(copy -> copy.path = file.toAbsolutePath());
  }

  /** See {@link TableReader#withTarget}. */
  public TableSource<T> withTarget(String name) {
    return with(copy -> copy.target = name);
  }

  /** The label of expected events, in place of the commonest in the training file. */
  public TableSource<T> withNormalLabel(String label) {
    return with(copy -> copy.normalLabel = label);
  }

  /** See {@link TableReader#withoutColumns}. */
  public TableSource<T> withoutColumns(String... names) {
    return with(copy -> copy.ignored = List.of(names));
  }

  /** See {@link TableReader#withNominal}. */
  public TableSource<T> withNominal(String... names) {
    return with(copy -> copy.nominal = List.of(names));
  }

  /** See {@link TableReader#withEncoding}. */
  public TableSource<T> withEncoding(Charset charset) {
    return with(copy -> copy.encoding = charset.name());
  }

  /** See {@link TableReader#withDecimalMark}. */
  public TableSource<T> withDecimalMark(char mark) {
    return with(copy -> copy.decimalMark = String.valueOf(mark));
  }

  /** See {@link TableReader#withDateOrder}. */
  public TableSource<T> withDateOrder(TableReader.DateOrder order) {
    return with(copy -> copy.dateOrder = order);
  }

  /** The reader's guesses that could be wrong. */
  public List<String> warnings() {
    return contents().loaded.warnings();
  }

  @Override
  public void postConfig() {
    if (trainingPath == null) {
      trainingPath = path;
    }
  }

  @Override
  public OutputFactory<T> getOutputFactory() {
    return outputFactory;
  }

  @Override
  public ConfiguredDataSourceProvenance getProvenance() {
    return new TableSourceProvenance(this, contents().hash);
  }

  @Override
  @SuppressWarnings("unchecked") // Each factory is matched with its own output.
  public Iterator<Example<T>> iterator() {
    Table table = contents().loaded.table();
    Table training = contents().training;
    OutputFactory<?> factory = outputFactory;
    Iterator<?> examples;
    if (factory instanceof LabelFactory) {
      examples = TribuoData.ofLabels(withTargetOf(training, table)).iterator();
    } else if (factory instanceof RegressionFactory) {
      examples = TribuoData.ofRegressors(withTargetOf(training, table)).iterator();
    } else if (factory instanceof AnomalyFactory) {
      String normal = normalLabel.isEmpty() ? TribuoData.commonestLabel(training) : normalLabel;
      examples = TribuoData.ofEvents(withTargetOf(training, table), normal).iterator();
    } else {
      throw new InvalidInputException(
          "outputFactory must make labels, regressors or events, but is a "
              + factory.getClass().getName());
    }
    return (Iterator<Example<T>>) examples;
  }

  @Override
  public String toString() {
    return "TableSource(" + path + ")";
  }

  private static Table withTargetOf(Table training, Table table) {
    return table.schema().hasTarget()
        ? table
        : table.withTarget(
            training.schema().target(), Vectors.filled(table.rowCount(), Double.NaN));
  }

  private synchronized Contents contents() {
    if (contents == null) {
      LoadedTable training = ofColumns(ofText()).read(trainingPath);
      contents =
          new Contents(
              training.table(),
              path.equals(trainingPath)
                  ? training
                  : ofText().withSchema(training.table().schema()).read(path),
              ProvenanceUtil.hashResource(ObjectProvenance.DEFAULT_HASH_TYPE, path));
    }
    return contents;
  }

  private TableReader ofText() {
    TableReader reader = TableReader.withDefaults().withDateOrder(dateOrder);
    if (!encoding.isEmpty()) {
      reader = reader.withEncoding(Charset.forName(encoding));
    }
    return decimalMark.isEmpty() ? reader : reader.withDecimalMark(decimalMark.charAt(0));
  }

  private TableReader ofColumns(TableReader text) {
    TableReader reader =
        (target.isEmpty() ? text : text.withTarget(target))
            .withoutColumns(ignored.toArray(String[]::new))
            .withNominal(nominal.toArray(String[]::new));
    return (Object) outputFactory instanceof RegressionFactory
        ? reader.withNumericTarget()
        : reader.withNominalTarget();
  }

  @SuppressWarnings("unchecked") // A clone has the type of its original.
  private TableSource<T> with(Consumer<TableSource<T>> change) {
    try {
      TableSource<T> copy = (TableSource<T>) super.clone();
      copy.contents = null;
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
