package dev.assay.ftp.internal;

import dev.assay.fixture.Fixture;
import dev.assay.fixture.FixtureContext;
import dev.assay.ftp.FtpClient;
import dev.assay.ftp.FtpServer;
import java.io.IOException;

/** Provides an {@link FtpClient} that is logged in to the same test's {@link FtpServer}. */
public final class FtpClientFixture implements Fixture<FtpClient> {

  @Override
  public Class<FtpClient> type() {
    return FtpClient.class;
  }

  @Override
  public FtpClient create(FixtureContext context) throws IOException {
    FtpServer server = context.fixture(FtpServer.class);
    FtpClient client = new FtpClient();
    context.onClose(client);
    client.connect(server.host(), server.port());
    client.logIn(server.user(), server.password());
    return client;
  }
}
