package dev.assay.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.Check;
import java.util.function.Consumer;

/** Runs checks of which exactly one fails, and gives the message that a user would read. */
public final class Messages {
  private Messages() {}

  /** Returns the message without the lines that name its place in the test. */
  public static String of(Consumer<Check> checks) {
    Check check = Check.standalone();
    checks.accept(check);
    assertThat(check.failures()).hasSize(1);
    String message = check.failures().get(0).error().getMessage().replace("\r\n", "\n");
    return message.replaceFirst("^(.*\\w\\.java:\\d+.*\n)+", "");
  }

  static void pin(Consumer<Check> checks, String message) {
    assertThat(of(checks)).isEqualTo(message.stripTrailing());
  }

  /** For messages in which AssertJ's part is long, or holds hash codes. */
  static void pinEnd(Consumer<Check> checks, String end) {
    assertThat(of(checks)).endsWith("\n" + end.stripTrailing());
  }
}
