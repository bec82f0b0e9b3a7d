package com.shop.quotes;

import static dev.assay.web.WebAssertions.assertThatJson;
import static dev.assay.web.WebAssertions.assertThatResponse;
import static dev.assay.web.WebAssertions.assertThatServer;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.web.Exchange;
import dev.assay.web.JsonType;
import dev.assay.web.OpenApiSource;
import dev.assay.web.RestHarness;
import dev.assay.web.RestServer;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The real service, called by its description, with a stand-in for the warehouse behind it. */
@ExtendWith(AssayExtension.class)
@OpenApiSource("quotes.yaml")
class QuoteServiceTest {
  private static final Stock TEA = new Stock("tea", 5, new BigDecimal("2.50"));

  private QuoteService service;

  @BeforeEach
  void start(RestServer warehouse, RestHarness api) throws IOException {
    warehouse.get("/stock/items/tea", job -> job.json(200, TEA));
    service = new QuoteService(new WarehouseClient(warehouse.uri(), "token"));
    api.at(service.uri());
  }

  @AfterEach
  void stop() {
    service.close();
  }

  @Test
  void pricesAnOrder(Check check, RestHarness api) {
    Exchange exchange =
        api.operation("getQuote").param("sku", "tea").param("quantity", 4).run(check);

    check
        .on(assertThatResponse(exchange))
        .hasStatus(200)
        .hasContentType("application/json")
        .json()
        .hasEntry("total", 10);
  }

  @Test
  void quotesMoreThanIsInStock(Check check, RestHarness api) {
    String body =
        api.operation("getQuote").param("sku", "tea").param("quantity", 6).send().response().text();

    check
        .on(assertThatJson(body))
        .hasOnlyCamelCaseKeys()
        .hasFields(Map.of("inStock", false, "total", JsonType.NUMBER))
        .at("sku")
        .hasValue("tea");
  }

  @Test
  void refusesABadQuantityWithoutAskingTheWarehouse(
      Check check, RestHarness api, RestServer warehouse) {
    api.operation("getQuote").param("sku", "tea").param("quantity", 0).expectStatus(400).run(check);

    check.on(assertThatServer(warehouse)).hasReceivedNothing();
  }

  @Test
  void tellsAnUnknownArticleFromABrokenWarehouse(
      Check check, RestHarness api, RestServer warehouse) {
    warehouse.get("/stock/items/cup", job -> job.text(200, "<html>Maintenance</html>"));

    api.operation("getQuote").param("sku", "gold").expectStatus(404).run(check);
    api.operation("getQuote").param("sku", "cup").expectStatus(502).run(check);
  }

  @Test
  void aHundredCostLessEach(QuotesCheck check) {
    Quote quote = Quote.of(TEA, 100);

    check.assertThat(quote).hasQuantity(100).isNotInStock();
    check.todo("10% off from 100 items").assertThat(quote).hasTotal(new BigDecimal("225"));
  }
}
