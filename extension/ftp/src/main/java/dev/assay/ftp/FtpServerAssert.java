package dev.assay.ftp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;

/** Assertions on what clients did to a server. See {@link FtpAssertions#assertThatFtp}. */
public class FtpServerAssert extends AbstractAssert<FtpServerAssert, FtpServer> {

  private static final int MAX_PATHS = 30;
  private static final int MAX_BYTES = 48;

  FtpServerAssert(FtpServer server) {
    super(server, FtpServerAssert.class);
  }

  /** Verifies that the path is among the {@link FtpServer#uploads}. */
  public FtpServerAssert hasUpload(String path) {
    isNotNull();
    List<String> uploads = actual.uploads();
    if (!uploads.contains(actual.absolute(path))) {
      throw failure("%s was not uploaded%n  uploads: %s", actual.absolute(path), some(uploads));
    }
    return myself;
  }

  /** Verifies that the file was uploaded, and now holds exactly this text in UTF-8. */
  public FtpServerAssert hasUpload(String path, String text) {
    byte[] expected = text.getBytes(UTF_8);
    byte[] content = uploaded(path);
    String found = new String(content, UTF_8);
    if (!Arrays.equals(content, found.getBytes(UTF_8))) {
      return hasUpload(path, expected); // Not UTF-8, so only the bytes can show the difference.
    }
    if (!found.equals(text)) {
      int from = windowStart(Arrays.mismatch(found.toCharArray(), text.toCharArray()));
      throw wrongContent(
          path, from, "character", found, text, excerpt(found, from), excerpt(text, from));
    }
    return myself;
  }

  /** Verifies that the file was uploaded, and now holds exactly these bytes. */
  public FtpServerAssert hasUpload(String path, byte[] expected) {
    byte[] found = uploaded(path);
    if (!Arrays.equals(found, expected)) {
      int from = windowStart(Arrays.mismatch(found, expected));
      throw wrongContent(
          path, from, "byte", found, expected, excerpt(found, from), excerpt(expected, from));
    }
    return myself;
  }

  /** Verifies that these are all the {@link FtpServer#uploads}, in any order. */
  public FtpServerAssert hasOnlyUploads(String... paths) {
    isNotNull();
    Set<String> expected = new TreeSet<>(Stream.of(paths).map(actual::absolute).toList());
    Set<String> found = new TreeSet<>(actual.uploads());
    if (!found.equals(expected)) {
      throw failureWithActualExpected(
          found,
          expected,
          "The server has the wrong uploads%n  missing   : %s%n  unexpected: %s",
          some(expected.stream().filter(path -> !found.contains(path)).toList()),
          some(found.stream().filter(path -> !expected.contains(path)).toList()));
    }
    return myself;
  }

  /** Verifies that no client has uploaded anything. */
  public FtpServerAssert hasNoUploads() {
    return hasOnlyUploads();
  }

  /** Verifies that there is a file at the path, however it came there. */
  public FtpServerAssert hasFile(String path) {
    isNotNull();
    if (!Files.isRegularFile(actual.resolve(path))) {
      throw failure("%s is no file on the server", actual.absolute(path));
    }
    return myself;
  }

  /** Verifies that there is neither a file nor a directory at the path. */
  public FtpServerAssert doesNotHaveFile(String path) {
    isNotNull();
    if (Files.exists(actual.resolve(path))) {
      throw failure("%s is on the server, but should not be", actual.absolute(path));
    }
    return myself;
  }

  private byte[] uploaded(String path) {
    hasUpload(path);
    if (!actual.stillHoldsUpload(path)) {
      throw failure("%s was uploaded, but has been deleted or replaced", actual.absolute(path));
    }
    try {
      return Files.readAllBytes(actual.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException("Could not read the upload " + path + ": " + e, e);
    }
  }

  private AssertionError wrongContent(
      String path,
      int from,
      String unit,
      Object found,
      Object expected,
      String shown,
      String wanted) {
    return failureWithActualExpected(
        found,
        expected,
        "%s has the wrong content%s%n  expected: %s%n  actual  : %s",
        actual.absolute(path),
        from == 0 ? "" : ", shown from " + unit + " " + from,
        wanted,
        shown);
  }

  private static int windowStart(int firstDifference) {
    return firstDifference < MAX_BYTES ? 0 : firstDifference - MAX_BYTES / 4;
  }

  private static String excerpt(String text, int from) {
    int to = Math.min(text.length(), from + 2 * MAX_BYTES);
    StringBuilder shown = new StringBuilder("\"");
    for (int i = from; i < to; i++) {
      shown.append(visible(text.charAt(i)));
    }
    return shown.append(to < text.length() ? "\"..." : "\"").toString();
  }

  private static String excerpt(byte[] bytes, int from) {
    int to = Math.min(bytes.length, from + MAX_BYTES);
    return "["
        + HexFormat.ofDelimiter(" ").formatHex(bytes, from, to)
        + (to < bytes.length ? " ...]" : "]");
  }

  private static String visible(char c) {
    boolean invisible =
        Character.isISOControl(c)
            || Character.getType(c) == Character.FORMAT
            || (Character.isSpaceChar(c) && c != ' ');
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\\' -> "\\\\";
      default -> invisible ? "\\u%04X".formatted((int) c) : String.valueOf(c);
    };
  }

  private static String some(List<String> paths) {
    if (paths.size() > MAX_PATHS) {
      return some(paths.subList(0, MAX_PATHS)) + " and " + (paths.size() - MAX_PATHS) + " more";
    }
    return paths.isEmpty() ? "none" : String.join(", ", paths);
  }
}
