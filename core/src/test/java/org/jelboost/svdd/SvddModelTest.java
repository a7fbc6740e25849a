package org.jelboost.svdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32C;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.geometry.Clouds;
import org.jelboost.model.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SvddModelTest {
  private static final Kernel HOSTED = Kernel.of((x, y) -> 1 / (1 + Clouds.squaredDistance(x, y)));
  private static final Table TABLE =
      Table.ofColumns(
          Schema.of(
              List.of(Column.numeric("x"), Column.nominal("c", List.of("p", "q", "r"))),
              Column.nominal("y", List.of("odd", "ok"))),
          new double[] {1, 2, Double.NaN, 7, 30},
          new double[] {0, 1, 1, 0, 2},
          new double[] {1, 1, 1, 1, 0});

  static List<Kernel> kernels() {
    return List.of(Kernel.gaussian(), Kernel.linear(), Kernel.polynomial(2), HOSTED);
  }

  @ParameterizedTest
  @MethodSource("kernels")
  void survivesSavingAndJavaSerialization(Kernel kernel)
      throws IOException, ClassNotFoundException {
    SvddModel model = Svdd.withDefaults().withKernel(kernel).fit(TABLE);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    }

    SvddModel read =
        (SvddModel)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

    assertThat(read.scores(TABLE)).containsExactly(model.scores(TABLE));
    assertThat(read.save().bytes()).isEqualTo(model.save().bytes());
    assertThat(SvddModel.load(model.save())).hasToString(model.toString());
  }

  @Test
  void bytesWithoutTheirHostedKernelAreRefused() {
    byte[] bytes = Svdd.withDefaults().withKernel(HOSTED).fit(TABLE).save().bytes();

    assertThatThrownBy(() -> SvddModel.load(SavedModel.of(bytes)))
        .hasMessageContaining("load it in that host");
  }

  @Test
  void damageBehindAValidChecksumIsRefusedOrLeavesAWorkingModel() {
    byte[] sound = Svdd.withDefaults().fit(TABLE).save().bytes();
    int refused = 0;
    for (int at = 0; at < sound.length - Integer.BYTES; at++) {
      for (int value : new int[] {0, 1, 0x7f, 0xff}) {
        try {
          SvddModel model = SvddModel.load(withByte(sound, at, value));
          assertThat(model.gradedScore(Row.of(3, 1))).isStrictlyBetween(0.0, 1.0);
        } catch (InvalidInputException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(sound.length);
  }

  @Test
  void descriptionStatesTheLabelDirectionAndThreshold() {
    assertThat(Svdd.asPublished().fit(TABLE).toString())
        .startsWith("L-SVDD on 4 rows labelled 'ok'")
        .contains("Gaussian, sigma 8")
        .containsPattern("anomaly if the score .* is above 0\\.\\d+$");
  }

  private static SavedModel withByte(byte[] sound, int at, int value) {
    byte[] bytes = sound.clone();
    bytes[at] = (byte) value;
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES, (int) crc.getValue());
    return SavedModel.of(bytes);
  }
}
