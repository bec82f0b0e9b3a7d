package dev.assay.internal.report;

import static dev.assay.internal.report.Parts.failed;
import static dev.assay.internal.report.Parts.part;
import static dev.assay.internal.report.Parts.passed;
import static dev.assay.internal.report.Parts.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.assay.internal.ledger.Counts;
import dev.assay.internal.ledger.Outcome;
import dev.assay.internal.ledger.Traced.Delivery;
import dev.assay.internal.report.TestResult.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageInBrowserTest {

  private static final String TEST_NAMES = ".test > .row .name";
  private static final String HOSTILE =
      "</script><script>window.hacked=1</script><img src=x onerror='window.hacked=1'>"
          + "<!-- \"a\" &amp; ${b} /*data*/ 🍵";

  @TempDir static Path folder;
  private static Chromium browser;

  private String address;

  @BeforeEach
  void startBrowserOnce() throws Exception {
    assumeTrue(Chromium.onPath().isPresent(), "No chromium on PATH, so the page is not tested.");
    if (browser == null) {
      browser = new Chromium(Chromium.onPath().orElseThrow(), folder.resolve("profile"));
    }
    browser.problems.clear();
  }

  @AfterEach
  void thePageRanCleanlyAndLoadedNothingButItself() {
    if (browser != null) {
      assertThat(browser.problems).isEmpty();
      assertThat(browser.requests)
          .filteredOn(url -> !url.startsWith("data:"))
          .containsOnly(address);
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void showsTheTotalsAndOpensOnTheFailure() throws Exception {
    open(shop());

    assertThat(browser.texts("h1")).containsExactly("1 of 6 tests failed");
    assertThat(browser.texts("#totals dd")).containsExactly("9", "1", "1", "0");
    assertThat(browser.texts("#filters button"))
        .containsExactly("All6", "Failed1", "Flaky1", "TODO1", "Passed3", "Skipped1");
    assertThat(browser.texts(TEST_NAMES)).startsWith("names the customer");
    assertThat(browser.texts("pre .expected")).first().asString().contains("expected: \"Anne\"");
    assertThat(browser.texts("#todos .open-todo"))
        .containsExactly("VAT roundingPricing.java:12Pricing › rounds");
  }

  @Test
  void filtersByStatus() throws Exception {
    open(shop());

    browser.click("#filters button", "Failed");
    assertThat(browser.texts(TEST_NAMES)).containsExactly("names the customer");
    browser.click("#filters button", "TODO");
    assertThat(browser.texts(TEST_NAMES)).containsExactly("rounds");
    browser.click("#filters button", "Flaky");
    assertThat(browser.texts(".attempt"))
        .singleElement()
        .asString()
        .contains("Attempt 1 of 2 failed", "too slow");
    browser.click("#filters button", "All");
    assertThat(browser.texts(TEST_NAMES)).hasSize(6);
  }

  @Test
  void searchesNamesMessagesAndReasonsAndKeepsTheViewInTheAddress() throws Exception {
    open(shop());
    browser.click("#search", "");

    browser.type("pricing ADDS");
    assertThat(browser.texts(TEST_NAMES)).containsExactly("adds up");
    browser.type("nowhere");
    assertThat(browser.texts("#tree")).containsExactly("No test matches.");
    browser.type("vat");
    assertThat(browser.texts(TEST_NAMES)).containsExactly("rounds");
    browser.type("anne");
    browser.open((String) browser.evaluate("location.href"));
    assertThat(browser.texts(TEST_NAMES)).containsExactly("names the customer");
  }

  @Test
  void expandsAndCollapsesDownToSections() throws Exception {
    open(shop());

    browser.click("#collapse", "");
    assertThat(browser.texts(TEST_NAMES)).isEmpty();
    browser.click("summary", "Pricing");
    assertThat(browser.texts(TEST_NAMES)).containsExactly("rounds", "adds up");
    assertThat(browser.texts(".section")).isEmpty();
    browser.click(".test > summary", "rounds");
    assertThat(browser.texts(".section > .row"))
        .containsExactly("euro1 todo3 checks", "cents1 todo1 check");
    browser.click("#expand", "");
    assertThat(browser.texts(TEST_NAMES)).hasSize(6);
  }

  @Test
  void coloursDiffsAndMarksWhatDiffers() throws Exception {
    String text =
        "- no diff\n  @@ -1,2 +1,2 @@\n   - tea\n  -2 cups\n  +3 cups\nitems[2].price: 3 ≠ 4";
    open(part("a", "1", 2, failed("Receipt", "prints", text)));

    assertThat(browser.texts("pre .expected")).containsExactly("  -2 cups\n", "4");
    assertThat(browser.texts("pre .actual")).containsExactly("  +3 cups\n", "3");
    assertThat(browser.texts("mark")).containsExactly("2", "3");
  }

  @Test
  void drawsAFailingSchedule() throws Exception {
    List<Delivery> deliveries =
        List.of(
            new Delivery(1, "alice", "account", "Read", false),
            new Delivery(2, "bob", "account", "Write[value=10]", true),
            new Delivery(3, "account", "account", "Tick", false));
    Outcome.Failed failure =
        new Outcome.Failed(
            List.of(), "", "lost\n\nSteps, in order:\n  1 Read\n\nRun it again", deliveries);
    Outcome outcome = new Outcome(new Counts(0, 1, 0, 0), List.of(), List.of(failure), List.of());
    open(part("a", "1", 2, result("Bank", "deposits", Status.FAILED, outcome)));

    assertThat(browser.texts(".actor text")).containsExactly("alice", "account", "bob");
    assertThat(browser.texts(".delivery text"))
        .containsExactly("1", "Read", "2", "Write[value=10]", "3", "Tick");
    assertThat(browser.texts(".marked text")).containsExactly("2", "Write[value=10]");
    assertThat(browser.texts("pre")).containsExactly("lost\n\nRun it again\n");
    browser.click(".steps > summary", "Steps as text");
    assertThat(browser.texts(".steps pre")).containsExactly("Steps, in order:\n  1 Read\n");
  }

  @Test
  void markupQuotesAndEmojiStayTextEverywhere() throws Exception {
    List<String> path = List.of(HOSTILE);
    Delivery delivery = new Delivery(1, HOSTILE, HOSTILE, HOSTILE, true);
    Outcome outcome =
        new Outcome(
            new Counts(0, 1, 1, 0),
            List.of(new Outcome.Section(path, new Counts(0, 1, 1, 0))),
            List.of(new Outcome.Failed(path, HOSTILE, "value " + HOSTILE, List.of(delivery))),
            List.of(new Outcome.OpenTodo(path, HOSTILE, HOSTILE)));
    TestResult test =
        new TestResult("id", HOSTILE, path, HOSTILE, false, Status.FAILED, 1, HOSTILE, outcome);
    List<Part.LateCheck> late = List.of(new Part.LateCheck(HOSTILE, HOSTILE));
    open(new Part("a", "1", HOSTILE, HOSTILE, 1, 2, List.of(test), late, path));
    browser.click(".fold > summary", "Stack trace");

    assertThat(browser.texts(".name, .place, .section .title")).hasSize(8).containsOnly(HOSTILE);
    assertThat(browser.texts("pre")).containsExactly("value " + HOSTILE + "\n", HOSTILE + "\n");
    assertThat(browser.texts(".notice")).hasSize(2).allMatch(notice -> notice.contains(HOSTILE));
    assertThat(
            browser.evaluate(
                "[window.hacked ?? 0, document.scripts.length, document.images.length]"))
        .isEqualTo(List.of(0L, 2L, 0L));
  }

  /**
   * Usable means that the work on screen is bounded, which unlike a time does not vary with load.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 500})
  void tenThousandTestsStayUsable(int classes) throws Exception {
    TestResult[] tests =
        IntStream.range(0, 10_000)
            .mapToObj(
                i ->
                    i % 10 == 0
                        ? failed(
                            "Class" + i % classes, "case-" + i + ".", "expected: 1\nactual  : 2")
                        : passed("Class" + i % classes, "case-" + i + ".", 3))
            .toArray(TestResult[]::new);
    open(part("a", "1", 2, tests));

    assertThat(browser.texts("h1")).containsExactly("1,000 of 10,000 tests failed");
    assertThat(elements()).isLessThan(10_000);
    browser.click("#expand", "");
    assertThat(elements()).isLessThan(25_000);
    browser.click("#collapse", "");
    browser.click("summary", "Class");
    int rows = browser.texts(".row").size();
    browser.click(".more", "Show more");
    assertThat(browser.texts(".row")).hasSizeGreaterThan(rows);
    browser.click("#search", "");
    browser.type("case-9999.");
    assertThat(browser.texts(TEST_NAMES)).containsExactly("case-9999.");
  }

  @Test
  void followsTheSystemsColourSchemeUntilToldOtherwise() throws Exception {
    open(shop());

    browser.prefer("dark");
    assertThat(background()).isEqualTo("rgb(15, 18, 24)");
    browser.prefer("light");
    assertThat(background()).isEqualTo("rgb(246, 247, 249)");
    browser.click("#theme", "");
    assertThat(background()).isEqualTo("rgb(15, 18, 24)");
  }

  private static Part shop() {
    Outcome rounds =
        new Outcome(
            new Counts(2, 0, 1, 0),
            List.of(
                new Outcome.Section(List.of("euro"), new Counts(2, 0, 0, 0)),
                new Outcome.Section(List.of("euro", "cents"), new Counts(0, 0, 1, 0))),
            List.of(),
            List.of(
                new Outcome.OpenTodo(List.of("euro", "cents"), "Pricing.java:12", "VAT rounding")));
    return part(
        "a",
        "1",
        2,
        passed("Pricing", "adds up", 4),
        result("Pricing", "rounds", Status.PASSED, rounds),
        passed("Checkout", "takes cards", 2),
        failed("Checkout", "names the customer", "expected: \"Anne\"\nactual  : \"Ann\""),
        result("Checkout", "takes cash", Status.SKIPPED, TestResult.NO_CHECKS),
        failed("Stock", "expires", "too slow"),
        passed("Stock", "expires", 1));
  }

  private void open(Part part) throws Exception {
    Path page = Files.createTempFile(folder, "report", ".html");
    address =
        Files.write(page, Page.render(new Report(List.of(part)), Map.of())).toUri().toString();
    browser.open(address);
  }

  private static long elements() throws Exception {
    return (Long) browser.evaluate("document.querySelectorAll('*').length");
  }

  private static Object background() throws Exception {
    return browser.evaluate("getComputedStyle(document.body).backgroundColor");
  }
}
