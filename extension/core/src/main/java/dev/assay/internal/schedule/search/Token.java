package dev.assay.internal.schedule.search;

import static java.util.Objects.requireNonNull;

import dev.assay.harness.Ordering;
import dev.assay.internal.schedule.Keys;
import dev.assay.internal.schedule.MessageText;
import dev.assay.internal.schedule.Rules;
import dev.assay.internal.schedule.plan.FaultRule;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * A schedule as text: {@code assay1.} and then, in URL-safe Base64, the fields below and a
 * checksum. It names events by their keys, so a change to {@link Keys} needs a new version.
 *
 * @param test stands for the exploration that made it
 * @param steps how many steps the failing run took
 * @param fingerprint stands for those steps, to notice that the scenario has changed
 */
record Token(int test, Rules rules, int steps, int fingerprint, List<Departure> departures) {

  private static final String PREFIX = "assay1.";
  private static final Pattern VERSIONED = Pattern.compile("assay\\d+\\..*");
  private static final int CHECKSUM_BYTES = 3;

  /** A fault's code is its place here plus one; 0 is a hold. */
  private static final List<FaultRule.Kind> FAULTS =
      List.of(
          FaultRule.Kind.DROP,
          FaultRule.Kind.DUPLICATE,
          FaultRule.Kind.DELAY,
          FaultRule.Kind.CRASH);

  String encode() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write((rules.ordering() == Ordering.PER_PAIR ? 1 : 0) | (rules.racingTimers() ? 2 : 0));
    writeFixed(out, test, Integer.BYTES);
    writeNumber(out, rules.maxSteps());
    writeNumber(out, steps);
    writeFixed(out, fingerprint, Integer.BYTES);
    for (Departure departure : departures) {
      out.write(departure.isHold() ? 0 : FAULTS.indexOf(departure.fault()) + 1);
      writeFixed(out, departure.key(), Keys.BYTES);
      if (departure.isHold()) {
        writeFixed(out, departure.argument(), Keys.BYTES);
      } else if (departure.fault() == FaultRule.Kind.DELAY) {
        writeNumber(out, departure.argument());
      }
    }
    CRC32 checksum = new CRC32();
    checksum.update(out.toByteArray());
    writeFixed(out, checksum.getValue(), CHECKSUM_BYTES);
    return PREFIX + Base64.getUrlEncoder().withoutPadding().encodeToString(out.toByteArray());
  }

  /**
   * Reads a token.
   *
   * @throws IllegalArgumentException if it is none, is of another version, or is damaged
   */
  static Token decode(String given) {
    String text = requireNonNull(given, "token").strip();
    String quoted = "\"" + MessageText.of(text) + "\"";
    if (!text.startsWith(PREFIX)) {
      throw new IllegalArgumentException(
          VERSIONED.matcher(text).matches()
              ? "The replay token "
                  + quoted
                  + " is from another version of Assay; this one reads"
                  + " tokens that begin with "
                  + PREFIX
                  + " Explore again for a new token."
              : quoted + " is not a replay token. A token begins with " + PREFIX);
    }
    String damaged = "The replay token " + quoted + " is damaged. Copy all of it from the failure.";
    Token token;
    try {
      token = read(ByteBuffer.wrap(Base64.getUrlDecoder().decode(text.substring(PREFIX.length()))));
    } catch (IllegalArgumentException | BufferUnderflowException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(damaged, e);
    }
    // Writing it again checks the checksum, and every bit that reading ignores.
    if (token.steps < 0 || token.rules.maxSteps() < 1 || !token.encode().equals(text)) {
      throw new IllegalArgumentException(damaged);
    }
    return token;
  }

  private static Token read(ByteBuffer in) {
    int flags = in.get();
    int test = in.getInt();
    Ordering ordering = (flags & 1) == 0 ? Ordering.CAUSAL : Ordering.PER_PAIR;
    Rules rules = new Rules(ordering, (flags & 2) != 0, (int) readNumber(in));
    int steps = (int) readNumber(in);
    int fingerprint = in.getInt();
    List<Departure> departures = new ArrayList<>();
    while (in.remaining() > CHECKSUM_BYTES) {
      int code = in.get();
      long key = readKey(in);
      if (code == 0) {
        departures.add(Departure.hold(key, readKey(in)));
      } else {
        FaultRule.Kind fault = FAULTS.get(code - 1);
        departures.add(
            new Departure(fault, key, fault == FaultRule.Kind.DELAY ? readNumber(in) : 0));
      }
    }
    return new Token(test, rules, steps, fingerprint, departures);
  }

  private static void writeFixed(ByteArrayOutputStream out, long value, int bytes) {
    for (int i = bytes - 1; i >= 0; i--) {
      out.write((int) (value >>> (8 * i)));
    }
  }

  private static long readKey(ByteBuffer in) {
    long key = 0;
    for (int i = 0; i < Keys.BYTES; i++) {
      key = (key << 8) | Byte.toUnsignedLong(in.get());
    }
    return key;
  }

  /** Seven bits to a byte, lowest first; the top bit says that more follow. */
  private static void writeNumber(ByteArrayOutputStream out, long value) {
    long rest = value;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write((int) (rest | 0x80));
    }
    out.write((int) rest);
  }

  private static long readNumber(ByteBuffer in) {
    long value = 0;
    for (int shift = 0; shift < 63; shift += 7) {
      byte next = in.get();
      value |= (next & 0x7fL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new IllegalArgumentException("A number is too long");
  }
}
