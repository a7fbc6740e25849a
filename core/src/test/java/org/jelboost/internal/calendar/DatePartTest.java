package org.jelboost.internal.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DatePartTest {
  @Test
  void partsAreThoseOfJavaTimeOnBothSidesOf1970() {
    Random random = new Random(1);
    for (int trial = 0; trial < 20_000; trial++) {
      long reach = trial % 2 == 0 ? 50_000 : 100_000_000;
      long hours = 24 * random.nextLong(-reach, reach) + random.nextLong(2) * random.nextInt(24);
      long offset = trial % 3 == 0 ? random.nextInt(3_600_000) : random.nextInt(3) - 1;
      long millis = 3_600_000 * hours + offset;
      OffsetDateTime time = Instant.ofEpochMilli(millis).atOffset(ZoneOffset.UTC);
      double year = 2 * Math.PI * (time.getDayOfYear() - 1) / time.toLocalDate().lengthOfYear();
      double day = 2 * Math.PI * time.getHour() / 24;

      assertThat(
              Arrays.stream(DatePart.values())
                  .mapToDouble(part -> part.of((double) millis))
                  .toArray())
          .as("%s", time)
          .containsExactly(
              new double[] {
                time.getDayOfWeek().getValue(),
                time.getDayOfYear(),
                time.getHour(),
                time.getDayOfWeek().getValue() - 1,
                Math.sin(year),
                Math.cos(year),
                Math.sin(day),
                Math.cos(day)
              },
              within(1e-9));
      assertThat(DateCells.of(time)).isEqualTo((double) millis);
      assertThat(DateCells.of(time.toLocalDateTime())).isEqualTo((double) millis);
      assertThat(DateText.dayOf((double) millis)).isEqualTo(time.toLocalDate().toString());
    }
  }

  @Test
  void halfAMillisecondBefore1970IsInItsLastHour() {
    assertThat(DatePart.HOUR.of(-0.5)).isEqualTo(23);
    assertThat(DatePart.DAY_OF_YEAR.of(-0.5)).isEqualTo(365);
  }

  @ParameterizedTest
  @EnumSource
  void whatIsNoDateHasNoParts(DatePart part) {
    for (double cell : new double[] {Double.NaN, Double.NEGATIVE_INFINITY, 1e300}) {
      assertThat(part.of(cell)).isNaN();
    }
  }
}
