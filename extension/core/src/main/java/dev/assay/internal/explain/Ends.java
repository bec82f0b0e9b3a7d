package dev.assay.internal.explain;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Shows the prefix or suffix that a text or sequence really has, marked where it goes wrong. */
enum Ends {
  PREFIX("prefix"),
  SUFFIX("suffix");

  private final String noun;

  Ends(String noun) {
    this.noun = noun;
  }

  List<String> explain(FailedCall call) {
    String text = call.actualText();
    String expectedText = call.expectedText();
    if (text != null && expectedText != null) {
      return ofText(text, expectedText);
    }
    if (this == PREFIX
        && call.actual() instanceof byte[] actual
        && call.argument(0) instanceof byte[] expected) {
      ByteBuffer start = ByteBuffer.wrap(actual, 0, Math.min(actual.length, expected.length));
      return HexDump.explain(start, ByteBuffer.wrap(expected));
    }
    List<?> elements = Elements.of(call.actual());
    return elements == null ? List.of() : ofElements(elements, expectedElements(call), call);
  }

  private List<String> ofText(String text, String expected) {
    int length = Math.min(text.length(), expected.length());
    String actual =
        this == PREFIX
            ? text.substring(0, Visible.boundary(text, length))
            : text.substring(Visible.boundary(text, text.length() - length));
    if (actual.equals(expected)) {
      return List.of();
    }
    int prefix = TextDifference.commonPrefix(actual, expected);
    int suffix = TextDifference.commonSuffix(actual, expected, 0);
    // A text shorter than the suffix has no character to mark, so the mark goes at its start.
    int back = Math.min(suffix + 1, actual.length());
    List<String> lines =
        new ArrayList<>(
            TextDifference.marked(
                "expected " + noun + ": ",
                expected,
                this == PREFIX ? prefix : Math.max(0, expected.length() - back),
                "actual " + noun + "  : ",
                actual,
                this == PREFIX ? prefix : actual.length() - back));
    int elsewhere = this == PREFIX ? text.indexOf(expected) : text.lastIndexOf(expected);
    if (actual.equalsIgnoreCase(expected)) {
      lines.add("only the case differs");
    } else if (elsewhere >= 0 && this == PREFIX) {
      lines.add("it comes after " + Values.show(text.substring(0, elsewhere)));
    } else if (elsewhere >= 0) {
      lines.add("it is followed by " + Values.show(text.substring(elsewhere + expected.length())));
    } else if (text.length() < expected.length()) {
      lines.add("the whole text is shorter than the " + noun);
    }
    return lines;
  }

  private List<String> ofElements(List<?> elements, List<?> expected, FailedCall call) {
    int length = Math.min(elements.size(), expected.size());
    int start = this == PREFIX ? 0 : elements.size() - length;
    int expectedStart = this == PREFIX ? 0 : expected.size() - length;
    String actual = "actual " + noun + ": " + Values.show(elements.subList(start, start + length));
    for (int i = 0; i < length && call.budget().spend(Budget.COMPARISON); i++) {
      Object element = elements.get(start + i);
      Object wanted = expected.get(expectedStart + i);
      if (!Values.equal(element, wanted)) {
        return List.of(
            actual,
            "first difference (actual ≠ expected) at "
                + Difference.of("index " + (start + i), element, wanted).line());
      }
    }
    return length < expected.size()
        ? List.of(actual, Values.count(expected.size() - length, "element") + " too few")
        : List.of();
  }

  /** An iterable's {@code endsWith} takes its first element apart from the varargs. */
  private static List<?> expectedElements(FailedCall call) {
    List<?> rest = call.arguments().length == 2 ? Elements.of(call.argument(1)) : null;
    if (rest == null) {
      return call.sought();
    }
    List<Object> all = new ArrayList<>(rest);
    all.add(0, call.argument(0));
    return all;
  }
}
