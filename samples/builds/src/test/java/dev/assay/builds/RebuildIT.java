package dev.assay.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RebuildIT {
  private static final String MAIN = "src/main/java/com/shop/";
  private static final String TESTS = "src/test/java/com/shop/checkout/";

  @Test
  void aSecondBuildFollowsAnEditedAnAddedAndADeletedType(@TempDir Path folder) throws Exception {
    OutsideProject shop = new OutsideProject(folder).copy("shop");
    assertThat(shop.mvn("test").assertSucceeded()).contains("Tests run: 4, Failures: 0");
    assertThat(shop.file("target/test-classes/com/shop/PaymentAssert.class")).exists();

    shop.write(MAIN + "Item.java", annotatedRecord("Item(String sku, String colour)"));
    shop.write(MAIN + "Coupon.java", annotatedRecord("Coupon(int percent)"));
    Files.delete(shop.file(MAIN + "Payment.java"));
    shop.write(
        TESTS + "CheckoutTest.java",
        """
        package com.shop.checkout;

        import com.shop.*;

        @org.junit.jupiter.api.extension.ExtendWith(dev.assay.AssayExtension.class)
        class CheckoutTest {
          @org.junit.jupiter.api.Test
          void usesTheNewMethods(ShopCheck check) {
            check.assertThat(new Item("tea", "green")).hasColour("green");
            check.assertThat(new Coupon(5)).hasPercent(5);
            check.assertThat(new Customer("Ann", "secret")).hasName("Anne");
          }
        }
        """);

    assertThat(shop.mvn("test").assertFailed())
        .contains("Tests run: 1, Failures: 1", "[customer.name]", "checks: 2 passed");
    assertThat(shop.file("target/test-classes/com/shop/PaymentAssert.class")).doesNotExist();
    assertThat(shop.file("target/classes/META-INF/assay/pending"))
        .content()
        .contains("com.shop.Coupon")
        .doesNotContain("Payment");
  }

  private static String annotatedRecord(String header) {
    return "package com.shop; @dev.assay.annotations.GenerateAssertions public record %s {}"
        .formatted(header);
  }
}
