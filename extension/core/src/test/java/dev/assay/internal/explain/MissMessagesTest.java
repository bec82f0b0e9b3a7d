package dev.assay.internal.explain;

import static dev.assay.internal.explain.Messages.pin;
import static dev.assay.internal.explain.Messages.pinEnd;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MissMessagesTest {

  private static final Instant NOON = Instant.parse("2026-03-01T12:00:00Z");

  @Test
  void greaterAndLess() {
    pin(
        check -> check.assertThat(7).isGreaterThan(10),
        """
        Expecting actual:
          7
        to be greater than:
          10
        too small by 3
        """);
    pinEnd(
        check -> check.assertThat(10).isGreaterThan(10), "equal to the bound, which is excluded");
    pin(
        check -> check.assertThat(0.3).isLessThanOrEqualTo(0.1),
        """
        Expecting actual:
          0.3
        to be less than or equal to:
          0.1
        too large by 0.2
        """);
    pinEnd(
        check -> check.assertThat(Long.MIN_VALUE).isGreaterThanOrEqualTo(Long.MAX_VALUE),
        "too small by 18446744073709551615");
    pinEnd(
        check -> check.assertThat(Duration.ofMillis(1250)).isLessThan(Duration.ofSeconds(1)),
        "too long by 250 ms");
    pin(
        check -> check.assertThat(Double.NaN).isLessThan(1.0),
        """
        Expecting actual:
          NaN
        to be less than:
          1.0
        """);
  }

  @Test
  void between() {
    pin(
        check -> check.assertThat(12).isBetween(1, 10),
        """
        Expecting actual:
          12
        to be between:
          [1, 10]
        too large by 2
        """);
    pinEnd(
        check -> check.assertThat(new BigDecimal("0.95")).isBetween(BigDecimal.ONE, BigDecimal.TEN),
        "too small by 0.05");
    pinEnd(
        check -> check.assertThat(10).isStrictlyBetween(1, 10),
        "equal to the upper bound, which is excluded");
    pinEnd(
        check ->
            check
                .assertThat(Date.from(NOON))
                .isBetween(Date.from(NOON.minusSeconds(1)), Date.from(NOON)),
        "equal to the upper bound, which is excluded");
  }

  @Test
  void closeTo() {
    pin(
        check -> check.assertThat(10.75).isCloseTo(10, within(0.5)),
        """
        Expecting actual:
          10.75
        to be close to:
          10.0
        by less than 0.5 but difference was 0.75.
        (a difference of exactly 0.5 being considered valid)
        too large by 0.25, even with the tolerance
        """);
    pinEnd(
        check -> check.assertThat(90).isCloseTo(100, withinPercentage(5)),
        "too small by 5, even with the tolerance");
    pinEnd(
        check ->
            check.assertThat(NOON.plusSeconds(8)).isCloseTo(NOON, within(5, ChronoUnit.SECONDS)),
        "too late by 3 s, even with the tolerance");
    pinEnd(
        check ->
            check
                .assertThat(Duration.ofSeconds(8))
                .isCloseTo(Duration.ofSeconds(10), Duration.ofMillis(500)),
        "too short by 1.5 s, even with the tolerance");
  }

  @Test
  void size() {
    pin(
        check -> check.assertThat(List.of(1, 2, 3)).hasSize(5),
        """
        Expected size: 5 but was: 3 in:
        [1, 2, 3]
        2 elements too few
        """);
    pinEnd(check -> check.assertThat("teapot").hasSizeLessThan(6), "1 character too many");
    pinEnd(check -> check.assertThat(Map.of(1, 2)).hasSizeBetween(3, 4), "2 entries too few");
    pinEnd(check -> check.assertThat(new int[3]).hasSameSizeAs(List.of(1)), "2 elements too many");
    pinEnd(check -> check.assertThat(List.of(1)).hasSizeGreaterThan(1), "1 element too few");
  }

  @Test
  void timeOrder() {
    pin(
        check -> check.assertThat(NOON.plusSeconds(5400)).isBefore(NOON),
        """
        Expecting actual:
          2026-03-01T13:30:00Z
        to be strictly before:
          2026-03-01T12:00:00Z
        too late by 1 h 30 min
        """);
    pinEnd(
        check ->
            check.assertThat(NOON.atZone(ZoneOffset.ofHours(2))).isAfter("2026-03-01T12:00:00.25Z"),
        "too early by 250 ms");
    pinEnd(
        check ->
            check.assertThat(LocalDate.of(2026, 3, 1)).isAfterOrEqualTo(LocalDate.of(2026, 3, 3)),
        "too early by 2 days");
    pinEnd(
        check ->
            check
                .assertThat(LocalDate.of(2026, 3, 1).atStartOfDay())
                .isBefore("2026-02-28T23:59:00"),
        "too late by 1 min");
  }
}
