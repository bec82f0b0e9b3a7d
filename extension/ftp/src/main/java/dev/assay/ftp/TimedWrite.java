package dev.assay.ftp;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Sockets time out only when reading, so a peer that stops reading would block a write for ever.
 */
final class TimedWrite {

  private static final int CHUNK = 16 * 1024;

  private TimedWrite() {}

  /** Writes and closes, and gives up when a whole time-out passes without progress. */
  static void write(byte[] content, OutputStream socket, Duration timeout) throws IOException {
    AtomicInteger written = new AtomicInteger();
    FutureTask<Integer> task =
        new FutureTask<>(
            () -> {
              for (int from = 0; from < content.length; from = written.get()) {
                int length = Math.min(CHUNK, content.length - from);
                socket.write(content, from, length);
                written.addAndGet(length);
              }
              return written.get();
            });
    Thread writer = new Thread(task, "assay-ftp-upload");
    writer.setDaemon(true);
    writer.start();
    try {
      try (socket) {
        awaitProgress(task, written, timeout);
      } finally {
        writer.join(timeout.toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted during an upload.");
    }
  }

  private static void awaitProgress(FutureTask<?> task, AtomicInteger written, Duration timeout)
      throws IOException, InterruptedException {
    while (true) {
      int before = written.get();
      try {
        task.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        return;
      } catch (ExecutionException e) {
        throw new IOException("The upload broke off after " + written + " bytes.", e.getCause());
      } catch (TimeoutException e) {
        if (written.get() == before) {
          throw new SocketTimeoutException("Write timed out after " + before + " bytes");
        }
      }
    }
  }
}
