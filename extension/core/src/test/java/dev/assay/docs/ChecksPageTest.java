package dev.assay.docs;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.Stats;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The snippets of the pages on checks. */
class ChecksPageTest {

  private final List<String> skus = List.of("tea", "cup");

  @Nested
  @ExtendWith(AssayExtension.class)
  class BasketTest {
    @Test
    void holdsTeaAndACup(Check check) {
      check.assertThat(skus).hasSize(2).contains("tea");
      check.equal(skus.get(1), "cup", "second of %s", skus);
    }

    @Test
    void views(Check check) {
      check.mustAll().assertThat(skus).isNotEmpty();
      check.todo("no saucers yet").assertThat(skus).contains("saucer");
      check.skip("needs the warehouse").assertThat(skus).hasSize(3);

      assertThat(check.stats()).isEqualTo(new Stats(1, 0, 1, 1));
    }

    @Test
    void polling(Check check) {
      Queue<String> outbox = new ConcurrentLinkedQueue<>();
      CompletableFuture<Void> sent = CompletableFuture.runAsync(() -> outbox.add("receipt"));

      check.eventually(ofSeconds(30), () -> check.assertThat(outbox).contains("receipt"));
      check.consistently(ofMillis(50), () -> check.assertThat(outbox).hasSize(1));
      sent.join();
    }

    @Test
    void sections(Check check) {
      for (String sku : skus) {
        check.section(sku, () -> check.assertThat(sku).isLowerCase().hasSize(3));
      }
    }

    @Test
    void otherLibraries(Check check) {
      check.on(new SkuAssert("tea")).isKnown();
      check.verify(() -> assertEquals(2, skus.size()));
    }
  }

  class SkuAssert extends AbstractAssert<SkuAssert, String> {
    SkuAssert(String sku) {
      super(sku, SkuAssert.class);
    }

    SkuAssert isKnown() {
      return isIn(skus);
    }
  }

  @Test
  void standalone() {
    Check check = Check.standalone();
    check.assertThat(skus).contains("tea");
    check.assertAll();
  }

  @Test
  void before() {
    SoftAssertions softly = new SoftAssertions();
    softly.assertThat(skus).hasSize(2).contains("tea");
    softly.assertAll();
  }

  @Test
  @ExtendWith(AssayExtension.class)
  void after(Check softly) {
    softly.assertThat(skus).hasSize(2).contains("tea");
  }
}
