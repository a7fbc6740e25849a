package org.jelboost.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.AtomicFile;
import org.jelboost.model.Model;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.Svdd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFilesTest {
  private final Model model = ModelFiles.read(Fixture.PROBIT_TREES.file());
  private final byte[] bytes = model.save().bytes();

  @TempDir Path directory;

  @Test
  void replacesAFileAndLeavesNothingElse() throws IOException {
    Path file = Files.writeString(directory.resolve("model"), "old");
    ModelFiles.write(model, file);
    assertThat(file).hasBinaryContent(bytes);
    assertThat(directory.toFile().list()).containsExactly("model");
  }

  @Test
  void datesAndReadingsAreSavedAndVersionOneHasNone() {
    Map<String, String> reading = Map.of("unit", "€", "missing", "");
    Schema schema =
        Schema.of(
            List.of(Column.date("day"), Column.numeric("price").withReading(reading)),
            Column.nominal("y", List.of("a", "b")).withReading(reading));
    Table table = Table.builder(schema).addRow(0, 1, 0).addRow(1e12, 2, 1).build();
    Schema loaded = ModelFiles.load(ProbitBoost.asPublished().fit(table).save()).schema();

    assertThat(loaded).isEqualTo(schema);
    assertThat(loaded.columns()).map(Column::reading).containsExactly(Map.of(), reading, reading);
    assertThat(model.schema().columns()).allMatch(column -> column.reading().isEmpty());
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(directory.resolve("model"), "old");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(bytes);
                      throw new IOException("the disk is full");
                    }))
        .hasMessage("the disk is full");
    assertThat(file).hasContent("old");
    assertThat(directory.toFile().list()).containsExactly("model");
  }

  @Test
  void keepsALinkAndThePermissionsOfItsTarget() throws IOException {
    assumeTrue(
        directory.getFileSystem().supportedFileAttributeViews().contains("posix"),
        "needs POSIX permissions");
    Path file = Files.writeString(directory.resolve("model"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(directory.resolve("latest"), file);
    ModelFiles.write(model, link);
    assertThat(link).isSymbolicLink().hasBinaryContent(bytes);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @Test
  void refusesAModelWithAHostedPart() {
    Model hosted =
        Svdd.withDefaults()
            .withKernel(Kernel.of((x, y) -> Arrays.equals(x, y) ? 1 : 0))
            .fit(Fixture.PROBES);
    assertThatThrownBy(() -> ModelFiles.write(hosted, directory.resolve("model")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("kernel");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void saysWhatIsWrongWithAFile() throws IOException {
    assertRefused(new byte[0], "is empty");
    assertRefused(Arrays.copyOf(bytes, 11), "truncated: it ends after 11 bytes");
    assertRefused(Arrays.copyOf(bytes, 100), "truncated: it has 100 of " + bytes.length + " bytes");
    assertRefused(Arrays.copyOf(bytes, bytes.length + 2), "2 bytes follow its end");
    assertRefused(ByteBuffer.wrap(bytes.clone()).putInt(8, 1000).array(), "format version 1000");
    assertRefused(ByteBuffer.wrap(bytes.clone()).putInt(12, 2_000_000_000).array(), "truncated");
    assertRefused(ByteBuffer.wrap(bytes.clone()).putInt(40, 0).array(), "checksum");
    assertThatThrownBy(() -> ModelFiles.read(directory.resolve("none")))
        .hasMessageContainingAll("none", "no such file");
    assertThatThrownBy(() -> ModelFiles.read(directory)).hasMessageContaining("not a regular file");
  }

  @Test
  void doesNotDeserialize() throws IOException {
    ByteArrayOutputStream serialized = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(serialized)) {
      out.writeObject(model);
    }
    assertRefused(serialized.toByteArray(), "not a saved jelboost model");
  }

  @Test
  void judgesAFileTooLargeForAnArrayByItsHeader() throws IOException {
    Path file = directory.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(1L << 31);
    }
    assertThatThrownBy(() -> ModelFiles.read(file))
        .hasMessageContaining("not a saved jelboost model");
  }

  private void assertRefused(byte[] content, String cause) throws IOException {
    Path file = Files.write(directory.resolve("bad"), content);
    assertThatThrownBy(() -> ModelFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file + ": ")
        .hasMessageContaining(cause);
  }
}
