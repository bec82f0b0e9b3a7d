package dev.assay.internal.explain;

import java.math.BigDecimal;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Distances between the JDK's many kinds of time. */
public final class Times {
  private Times() {}

  /** Returns the point on the time line, or null if the value is no time or has no zone. */
  @SuppressWarnings("JavaUtilDate") // Users' values may be of any type.
  public static @Nullable Instant instant(@Nullable Object value) {
    if (value instanceof Instant instant) {
      return instant;
    } else if (value instanceof ChronoZonedDateTime<?> zoned) {
      return zoned.toInstant();
    } else if (value instanceof OffsetDateTime offset) {
      return offset.toInstant();
    } else if (value instanceof Calendar calendar) {
      return calendar.toInstant();
    } else if (value instanceof FileTime fileTime) {
      return fileTime.toInstant();
    } else if (value instanceof Date date) {
      try {
        return date.toInstant();
      } catch (UnsupportedOperationException sqlDateOrTime) {
        return Instant.ofEpochMilli(date.getTime());
      }
    }
    return null;
  }

  /** Returns how much later {@code to} is, or null unless both are times of comparable kinds. */
  public static @Nullable Duration between(@Nullable Object from, @Nullable Object to) {
    Instant start = instant(from);
    Instant end = instant(to);
    if (start != null && end != null) {
      return Duration.ofSeconds(
          end.getEpochSecond() - start.getEpochSecond(), (long) end.getNano() - start.getNano());
    } else if (from instanceof LocalDateTime a && to instanceof LocalDateTime b) {
      return Duration.between(a, b);
    } else if (from instanceof LocalTime a && to instanceof LocalTime b) {
      return Duration.between(a, b);
    } else if (from instanceof OffsetTime a && to instanceof OffsetTime b) {
      return Duration.between(a, b);
    } else if (from instanceof ChronoLocalDate a && to instanceof ChronoLocalDate b) {
      return Duration.ofDays(b.toEpochDay() - a.toEpochDay());
    } else if (from instanceof YearMonth a && to instanceof YearMonth b) {
      return between(a.atDay(1), b.atDay(1));
    } else if (from instanceof Year a && to instanceof Year b) {
      return between(a.atDay(1), b.atDay(1));
    }
    return null;
  }

  /** Returns the length of the duration in words, such as {@code 1 h 30 min} or {@code 250 ms}. */
  public static String show(Duration duration) {
    Duration length = duration.abs();
    List<String> parts = new ArrayList<>();
    if (length.toDays() > 0) {
      parts.add(Values.count(length.toDays(), "day"));
    }
    if (length.toHoursPart() > 0) {
      parts.add(length.toHoursPart() + " h");
    }
    if (length.toMinutesPart() > 0) {
      parts.add(length.toMinutesPart() + " min");
    }
    int nanos = length.toNanosPart();
    if (length.toSecondsPart() > 0) {
      parts.add(scaled(length.toSecondsPart() * 1_000_000_000L + nanos, 9) + " s");
    } else if (nanos >= 1_000) {
      parts.add(scaled(nanos, 6) + " ms");
    } else if (nanos > 0) {
      parts.add(nanos + " ns");
    }
    return parts.isEmpty() ? "0 s" : String.join(" ", parts);
  }

  /** AssertJ accepts a time as text. Returns it in the type of {@code actual}, or else as it is. */
  static @Nullable Object parsedLike(@Nullable Object actual, @Nullable Object argument) {
    if (!(argument instanceof String text) || actual instanceof String) {
      return argument;
    }
    try {
      if (actual instanceof Instant) {
        return Instant.parse(text);
      } else if (actual instanceof ZonedDateTime || actual instanceof OffsetDateTime) {
        return ZonedDateTime.parse(text);
      } else if (actual instanceof LocalDateTime) {
        return LocalDateTime.parse(text);
      } else if (actual instanceof LocalDate) {
        return LocalDate.parse(text);
      } else if (actual instanceof LocalTime) {
        return LocalTime.parse(text);
      } else if (actual instanceof OffsetTime) {
        return OffsetTime.parse(text);
      }
      return argument;
    } catch (DateTimeParseException e) {
      return argument;
    }
  }

  private static String scaled(long nanos, int scale) {
    return BigDecimal.valueOf(nanos, scale).stripTrailingZeros().toPlainString();
  }
}
