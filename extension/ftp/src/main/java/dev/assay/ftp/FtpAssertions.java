package dev.assay.ftp;

/**
 * The entry point of the FTP assertions. Alone, they throw at the first failure; inside {@code
 * check.on(..)}, they report to the check in its mode.
 *
 * <pre>{@code check.on(assertThatFtp(server)).hasUpload("report.csv", "id,total\n");}</pre>
 */
public final class FtpAssertions {

  private FtpAssertions() {}

  /** Starts assertions on what clients did to a server. */
  public static FtpServerAssert assertThatFtp(FtpServer server) {
    return new FtpServerAssert(server);
  }
}
