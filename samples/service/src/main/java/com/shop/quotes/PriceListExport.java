package com.shop.quotes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.net.ftp.FTP;
import org.apache.commons.net.ftp.FTPClient;

/** Sends the night's price list to a reseller's FTP server. */
public final class PriceListExport {
  private static final int TIMEOUT_MILLIS = 30_000;

  /** Where the reseller takes the list. */
  public record Account(String host, int port, String user, String password) {}

  private final WarehouseClient warehouse;
  private final Account reseller;

  /** Makes an export of the warehouse's prices. */
  public PriceListExport(WarehouseClient warehouse, Account reseller) {
    this.warehouse = warehouse;
    this.reseller = reseller;
  }

  /** Sends those of the articles that the warehouse knows, or nothing if it cannot be asked. */
  public void run(LocalDate day, List<String> skus) throws IOException, InterruptedException {
    StringBuilder list = new StringBuilder();
    for (String sku : skus) {
      warehouse
          .stockOf(sku)
          .ifPresent(stock -> list.append(sku).append('\t').append(stock.unitPrice()).append('\n'));
    }
    upload("prices-" + day + ".tsv", list.toString().getBytes(UTF_8));
  }

  private void upload(String name, byte[] content) throws IOException {
    FTPClient ftp = new FTPClient();
    ftp.setDefaultTimeout(TIMEOUT_MILLIS);
    try {
      ftp.connect(reseller.host(), reseller.port());
      ftp.enterLocalPassiveMode();
      // The file gets its name last, so that the reseller never picks up half a list.
      boolean sent =
          ftp.login(reseller.user(), reseller.password())
              && ftp.setFileType(FTP.BINARY_FILE_TYPE)
              && ftp.storeFile(name + ".part", new ByteArrayInputStream(content))
              && ftp.rename(name + ".part", name);
      if (!sent) {
        throw new IOException("The reseller answered " + ftp.getReplyString().strip());
      }
    } finally {
      ftp.disconnect();
    }
  }
}
