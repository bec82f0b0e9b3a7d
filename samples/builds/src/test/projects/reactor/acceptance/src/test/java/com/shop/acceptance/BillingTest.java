package com.shop.acceptance;

import com.shop.billing.Invoice;
import com.shop.billing.InvoiceAssert;
import com.shop.billing.Line;
import dev.assay.AssayExtension;
import dev.assay.Check;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class BillingTest {
  private final Invoice invoice = new Invoice(YearMonth.of(2026, 1), List.of(new Line("tea", 250)));

  @Test
  void aHolderCoversAnotherModuleAndTheJdk(BillingCheck check) {
    HttpRequest request = HttpRequest.newBuilder(URI.create("http://localhost/invoices")).build();
    check.assertThat(invoice).lines().first().hasCents(250);
    check.assertThat(request).hasMethod("GET").uri().hasPath("/invoices");
    check.so(invoice, InvoiceAssert.matching().withMonth(YearMonth.of(2026, 1)));

    Check failing = Check.standalone();
    new BillingCheck(failing).assertThat(invoice).lines().element(0).hasCents(1);
    check.assertThat(failing.failures().get(0).error()).hasMessageContaining("invoice.lines[0].cents");
  }
}
