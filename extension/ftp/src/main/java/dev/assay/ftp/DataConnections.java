package dev.assay.ftp;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.ftpserver.ftplet.DataConnectionFactory;
import org.apache.ftpserver.ftplet.DefaultFtplet;
import org.apache.ftpserver.ftplet.FtpRequest;
import org.apache.ftpserver.ftplet.FtpSession;
import org.apache.ftpserver.ftplet.FtpletResult;
import org.apache.ftpserver.impl.IODataConnectionFactory;

/** Ends the transfers of a stopping server, whose threads and ports Apache FtpServer leaves. */
final class DataConnections extends DefaultFtplet {

  private final Set<DataConnectionFactory> open = ConcurrentHashMap.newKeySet();
  private volatile boolean stopping;

  @Override
  public FtpletResult beforeCommand(FtpSession session, FtpRequest request) {
    open.add(session.getDataConnection());
    return stopping ? FtpletResult.SKIP : FtpletResult.DEFAULT;
  }

  void closeAll() throws IOException {
    stopping = true;
    for (DataConnectionFactory connection : open) {
      closeListeningSocket(connection);
      connection.closeDataConnection();
    }
  }

  /** A thread that waits for the client to connect holds the lock that the public way needs. */
  private static void closeListeningSocket(DataConnectionFactory connection) throws IOException {
    try {
      Field field = IODataConnectionFactory.class.getDeclaredField("servSoc");
      field.setAccessible(true);
      if (field.get(connection) instanceof Closeable socket) {
        socket.close();
      }
    } catch (ReflectiveOperationException e) {
      throw new IOException("This version of Apache FtpServer is not supported. Use 1.2.", e);
    }
  }
}
