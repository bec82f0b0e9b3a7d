package dev.assay.web.internal.http;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Binds the JDK's HTTP server where only this machine can reach it. */
public final class Loopback {
  private static final String NO_DELAY = "sun.net.httpserver.nodelay";
  private static final int BACKLOG = 1024;

  private static boolean boundBefore;

  private Loopback() {}

  /** Returns a server on a free port, not yet started. */
  public static synchronized HttpServer bind() throws IOException {
    // The server writes headers and body apart, so with Nagle's algorithm each response on a reused
    // connection waits for a delayed ACK. The only switch is read when the JVM's first one is made.
    boolean switching = !boundBefore && System.getProperty(NO_DELAY) == null;
    boundBefore = true;
    if (switching) {
      System.setProperty(NO_DELAY, "true");
    }
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      return HttpServer.create(new InetSocketAddress(loopback, 0), BACKLOG);
    } finally {
      if (switching) {
        System.clearProperty(NO_DELAY);
      }
    }
  }
}
