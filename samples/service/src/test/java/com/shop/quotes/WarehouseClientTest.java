package com.shop.quotes;

import static dev.assay.web.Handler.Next.CONTINUE;
import static dev.assay.web.WebAssertions.assertThatServer;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.etc.Etc;
import dev.assay.etc.EtcSource;
import dev.assay.fixture.DataGenerator;
import dev.assay.fixture.Environment;
import dev.assay.web.RestServer;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The real client, against a stand-in for the warehouse. */
@ExtendWith(AssayExtension.class)
@EtcSource("warehouse.etc")
class WarehouseClientTest {
  private WarehouseClient client;

  @BeforeEach
  void demandTheToken(RestServer warehouse, Etc etc) {
    String token = etc.valueAsString("warehouse/token", "");
    warehouse.all(
        "/stock/items",
        job ->
            job.request().header("Authorization").equals(Optional.of("Bearer " + token))
                ? CONTINUE
                : job.failure(403, "Wrong token"));
    client = new WarehouseClient(warehouse.uri(), token);
  }

  @Test
  void readsTheStock(QuotesCheck check, RestServer warehouse, DataGenerator data) throws Exception {
    String sku = data.pattern("^A^A ^1^0/^0");
    warehouse.get(
        "/stock/items", job -> job.json(200, new Stock(job.id().orElseThrow(), 7, BigDecimal.TEN)));

    Stock stock = client.stockOf(sku).orElseThrow();

    check.assertThat(stock).hasSku(sku).hasAvailable(7).hasUnitPrice(BigDecimal.TEN);
  }

  @Test
  void asksABusyWarehouseOnceMore(Check check, RestServer warehouse) throws Exception {
    AtomicInteger calls = new AtomicInteger();
    warehouse.get("/stock/items", job -> job.status(calls.incrementAndGet() == 1 ? 503 : 404));

    check.assertThat(client.stockOf("tea")).isEmpty();

    check
        .on(assertThatServer(warehouse))
        .hasReceived("GET", "/stock/items/tea", 2)
        .lastRequest("GET", "/stock/items/tea")
        .hasHeader("Authorization");
  }

  @Test
  void takesItsSettingsFromSystemProperties(
      Check check, RestServer warehouse, Environment environment) {
    environment.setProperty("warehouse.uri", warehouse.uri().toString());
    environment.setProperty("warehouse.token", "stale");

    check
        .assertThatThrownBy(() -> WarehouseClient.fromSystemProperties().stockOf("tea"))
        .hasMessage("The warehouse answered 403");
  }
}
