package dev.assay.ftp.internal;

import dev.assay.fixture.Fixture;
import dev.assay.fixture.FixtureContext;
import dev.assay.ftp.FtpServer;
import java.io.IOException;

/** Provides a running {@link FtpServer}. */
public final class FtpServerFixture implements Fixture<FtpServer> {

  @Override
  public Class<FtpServer> type() {
    return FtpServer.class;
  }

  @Override
  public FtpServer create(FixtureContext context) throws IOException {
    FtpServer server = FtpServer.start();
    context.onClose(server);
    return server;
  }
}
