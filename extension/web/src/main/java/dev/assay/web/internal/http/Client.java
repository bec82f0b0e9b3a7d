package dev.assay.web.internal.http;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The JDK's HTTP client, made to release its threads and connections on Java 17 too. */
public final class Client implements AutoCloseable {
  private final Workers workers = new Workers("assay-rest-harness");
  private final HttpClient client;

  public Client() {
    // Before Java 21 only an interrupt ends a client's selector thread. That thread joins the group
    // of the thread that builds the client, which is how to find it.
    ThreadGroup group = new ThreadGroup("assay-rest-harness");
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(workers);
    client =
        CompletableFuture.supplyAsync(builder::build, task -> new Thread(group, task).start())
            .join();
    Thread[] started = new Thread[group.activeCount() + 1];
    Arrays.stream(started, 0, group.enumerate(started)).forEach(workers::adopt);
  }

  /** Sends the request; unlike the client's own time limit, this one covers the body. */
  public HttpResponse<byte[]> send(HttpRequest request, Duration timeout)
      throws IOException, InterruptedException {
    CompletableFuture<HttpResponse<byte[]>> response =
        client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
    try {
      return response.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw new HttpTimeoutException("no complete response within " + timeout.toMillis() + " ms");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } finally {
      response.cancel(true);
    }
  }

  @Override
  public void close() {
    workers.stop();
  }
}
