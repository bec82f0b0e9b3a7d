package com.shop.quotes;

import static dev.assay.ftp.FtpAssertions.assertThatFtp;

import com.shop.quotes.PriceListExport.Account;
import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.ftp.FtpServer;
import dev.assay.web.RestServer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The real export, between stand-ins for the warehouse and for the reseller's FTP server. */
@ExtendWith(AssayExtension.class)
class PriceListExportTest {
  private static final LocalDate DAY = LocalDate.of(2030, 1, 31);
  private static final Stock TEA = new Stock("tea", 5, new BigDecimal("2.50"));

  private PriceListExport export;

  @BeforeEach
  void connect(RestServer warehouse, FtpServer reseller) {
    warehouse.get("/stock/items/tea", job -> job.json(200, TEA));
    export =
        new PriceListExport(
            new WarehouseClient(warehouse.uri(), "token"),
            new Account(reseller.host(), reseller.port(), reseller.user(), reseller.password()));
  }

  @Test
  void sendsTheKnownArticles(Check check, FtpServer reseller) throws Exception {
    export.run(DAY, List.of("tea", "gold"));

    check
        .on(assertThatFtp(reseller))
        .hasOnlyUploads("prices-2030-01-31.tsv")
        .hasUpload("prices-2030-01-31.tsv", "tea\t2.50\n");
    check.assertThat(reseller.commands()).contains("STOR prices-2030-01-31.tsv.part");
  }

  @Test
  void sendsNoPartOfAListWhenTheWarehouseFails(
      Check check, RestServer warehouse, FtpServer reseller) {
    warehouse.get("/stock/items/cup", job -> job.status(500));

    check
        .assertThatThrownBy(() -> export.run(DAY, List.of("tea", "cup")))
        .hasMessage("The warehouse answered 500");
    check.on(assertThatFtp(reseller)).hasNoUploads();
  }

  @Test
  void reportsARefusal(Check check, FtpServer reseller) {
    reseller.addReadOnlyUser(reseller.user(), reseller.password());

    check
        .assertThatThrownBy(() -> export.run(DAY, List.of("tea")))
        .hasMessageStartingWith("The reseller answered 550");
  }
}
