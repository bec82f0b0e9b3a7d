package dev.assay.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Calls the parts directly, because {@link Explainer} would hide an exception. */
class DiffPropertiesTest {
  @Property(tries = 300, seed = "1")
  void theDiffTurnsExpectedIntoActual(
      @ForAll("lines") List<String> actual, @ForAll("lines") List<String> expected)
      throws PatchFailedException {
    Assume.that(!actual.equals(expected));
    List<String> diff =
        LineDiff.explain(String.join("\n", actual) + "\n", String.join("\n", expected) + "\n");

    assertThat(UnifiedDiffUtils.parseUnifiedDiff(diff).applyTo(expected)).isEqualTo(actual);
  }

  @Property(tries = 500, seed = "2")
  void anyTwoTextsAreExplainedInWholeCharacters(
      @ForAll("texts") String actual, @ForAll("texts") String expected) {
    Assume.that(!actual.equals(expected));
    FailedCall call =
        new FailedCall("", new Object[] {expected}, actual, new AssertionError(), new Budget());

    for (List<String> lines :
        List.of(
            TextDifference.explain(actual, expected),
            Ends.PREFIX.explain(call),
            Ends.SUFFIX.explain(call),
            Missing.content(call))) {
      assertThat(String.join("", lines).codePoints().filter(Visible::isInvisible)).isEmpty();
    }
  }

  @Property(tries = 300, seed = "3")
  void theNearestPartIsNoFartherThanAnyOther(
      @ForAll("words") String text, @ForAll("words") String sought) {
    int least = EditDistance.FAR;
    int max = EditDistance.tolerated(sought);
    for (int start = 0; start < text.length(); start++) {
      for (int end = start + 1; end <= text.length(); end++) {
        least =
            Math.min(
                least, EditDistance.between(text.substring(start, end), sought, max, new Budget()));
      }
    }
    EditDistance.Match match = EditDistance.nearestPart(text, sought, new Budget());

    assertThat(match == null ? EditDistance.FAR : match.distance()).isEqualTo(least);
    if (match != null) {
      String part = text.substring(match.start(), match.end());
      assertThat(EditDistance.between(part, sought, max, new Budget())).isEqualTo(least);
    }
  }

  @Provide
  Arbitrary<List<String>> lines() {
    return Arbitraries.of("a", "a", "a", "b", "c", "").list().ofMinSize(1).ofMaxSize(12);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "A", " ", "\n", "\r\n", "\r", "\t", "😀", "😁", "x".repeat(29))
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Provide
  Arbitrary<String> words() {
    return Arbitraries.strings().withChars("abc").ofMinLength(1).ofMaxLength(10);
  }
}
