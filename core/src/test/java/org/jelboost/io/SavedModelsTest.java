package org.jelboost.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jelboost.InvalidInputException;
import org.jelboost.model.Model;
import org.jelboost.model.SavedModel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SavedModelsTest {
  private static final int MUTATIONS = 600;
  private static final int THREADS = 8;
  private static final int[] AWKWARD_INTS = {
    -2,
    -1,
    0,
    1,
    2,
    3,
    255,
    1 << 20,
    1 << 28,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    0x7ff80000,
    0x7ff00000
  };

  /** Far more than an honest fixture needs, and far less than a believed length would take. */
  private static final long MOST_BYTES_ALLOCATED = 4 << 20;

  @ParameterizedTest
  @EnumSource
  void aModelSavedEarlierGivesItsRecordedPredictions(Fixture fixture) throws IOException {
    double[][] recorded = fixture.recorded();
    Model loaded = ModelFiles.read(fixture.file());
    double[][] predicted = Fixture.predictions(loaded);
    assertThat(predicted).hasSameDimensionsAs(recorded);
    for (int row = 0; row < recorded.length; row++) {
      for (int column = 0; column < recorded[row].length; column++) {
        double expected = recorded[row][column];
        assertThat(predicted[row][column])
            .isCloseTo(expected, within(1e-12 * Math.max(1, Math.abs(expected))));
      }
    }
    assertThat(Fixture.predictions(ModelFiles.load(loaded.save()))).isDeepEqualTo(predicted);
  }

  @ParameterizedTest
  @EnumSource
  void anyChangeToTheBytesIsNoticed(Fixture fixture) throws IOException {
    byte[] original = Files.readAllBytes(fixture.file());
    Random random = new Random(1);
    for (int trial = 0; trial < MUTATIONS / 4; trial++) {
      byte[] changed = mutated(original, random);
      if (!Arrays.equals(changed, original)) {
        assertThatThrownBy(() -> ModelFiles.load(SavedModel.of(changed)))
            .isInstanceOf(InvalidInputException.class);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void aChangeBehindAValidChecksumGivesAUsableModelOrOurError(Fixture fixture) throws IOException {
    byte[] original = Files.readAllBytes(fixture.file());
    use(ModelFiles.load(SavedModel.of(original)));
    ThreadMXBean memory = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Random random = new Random(2);
    int refused = 0;
    for (int trial = 0; trial < MUTATIONS; trial++) {
      byte[] changed = resealed(mutated(original, random));
      long before = memory.getCurrentThreadAllocatedBytes();
      try {
        use(ModelFiles.load(SavedModel.of(changed)));
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageNotContaining("checksum");
        refused++;
      }
      assertThat(memory.getCurrentThreadAllocatedBytes() - before).isLessThan(MOST_BYTES_ALLOCATED);
    }
    assertThat(refused).isStrictlyBetween(0, MUTATIONS);
  }

  @ParameterizedTest
  @EnumSource
  void eightThreadsGiveTheResultsOfOne(Fixture fixture) throws Exception {
    double[][] alone = Fixture.predictions(ModelFiles.read(fixture.file()));
    Model shared = ModelFiles.read(fixture.file());
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<List<double[][]>> task =
        () -> {
          start.await();
          return Stream.generate(() -> Fixture.predictions(shared)).limit(25).toList();
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<List<double[][]>> results : pool.invokeAll(Collections.nCopies(THREADS, task))) {
        assertThat(results.get()).allMatch(predicted -> Arrays.deepEquals(predicted, alone));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static void use(Model model) {
    assertThat(model.toString()).isNotEmpty();
    assertThat(Fixture.predictions(model)).hasNumberOfRows(Fixture.PROBES.rowCount());
  }

  private static byte[] mutated(byte[] original, Random random) {
    byte[] bytes = original.clone();
    int at = random.nextInt(bytes.length - Integer.BYTES);
    int span = Math.min(1 + random.nextInt(24), bytes.length - at);
    switch (random.nextInt(6)) {
      case 0, 1 -> bytes[at] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      case 2, 3 ->
          ByteBuffer.wrap(bytes).putInt(at, AWKWARD_INTS[random.nextInt(AWKWARD_INTS.length)]);
      case 4 -> bytes = splice(bytes, at + span, at);
      default -> bytes = splice(bytes, at, at + span);
    }
    return bytes;
  }

  /** The bytes before {@code upTo} and then those from {@code from}: a cut or a repeat. */
  private static byte[] splice(byte[] bytes, int upTo, int from) {
    return ByteBuffer.allocate(upTo + bytes.length - from)
        .put(bytes, 0, upTo)
        .put(bytes, from, bytes.length - from)
        .array();
  }

  /** Repairs the length and the checksum, so that the parser is reached. */
  private static byte[] resealed(byte[] bytes) {
    int end = bytes.length - Integer.BYTES;
    ByteBuffer frame = ByteBuffer.wrap(bytes).putInt(12, end - 16);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes, 0, end);
    return frame.putInt(end, (int) checksum.getValue()).array();
  }
}
