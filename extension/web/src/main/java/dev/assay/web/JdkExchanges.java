package dev.assay.web;

import dev.assay.web.RestMessage.Body;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscriber;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Recovers an exchange from a response of the JDK's client. */
final class JdkExchanges {
  // Any other publisher may block, or may not survive being read again.
  private static final Set<String> IN_MEMORY = Set.of("StringPublisher", "ByteArrayPublisher");

  private static final Body STREAMED = Body.notKept("It was sent from a stream.");

  private JdkExchanges() {}

  static Exchange of(HttpResponse<?> response) {
    HttpRequest request = response.request();
    Body sent = request.bodyPublisher().map(JdkExchanges::replay).orElse(Body.of(""));
    return new Exchange(
        new RestRequest(request.method(), request.uri(), request.headers(), sent, List.of()),
        new RestResponse(response.statusCode(), response.headers(), received(response.body())));
  }

  private static Body received(@Nullable Object body) {
    if (body instanceof String text) {
      return Body.of(text);
    }
    if (body instanceof byte[] bytes) {
      return Body.of(bytes);
    }
    try {
      return body instanceof Path file
          ? Body.of(Files.readAllBytes(file))
          : Body.notKept("Receive it with BodyHandlers.ofString() or ofByteArray().");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read the response's body from " + body, e);
    }
  }

  private static Body replay(BodyPublisher publisher) {
    if (publisher.contentLength() == 0) {
      return Body.of("");
    }
    if (!IN_MEMORY.contains(publisher.getClass().getSimpleName())) {
      return STREAMED;
    }
    BodySubscriber<byte[]> collector = BodySubscribers.ofByteArray();
    publisher.subscribe(new Forwarder(collector));
    return collector
        .getBody()
        .thenApply(Body::of)
        .exceptionally(error -> STREAMED)
        .toCompletableFuture()
        .getNow(STREAMED);
  }

  private record Forwarder(BodySubscriber<?> target) implements Flow.Subscriber<ByteBuffer> {
    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      target.onSubscribe(subscription);
    }

    @Override
    public void onNext(ByteBuffer buffer) {
      target.onNext(List.of(buffer));
    }

    @Override
    public void onError(Throwable error) {
      target.onError(error);
    }

    @Override
    public void onComplete() {
      target.onComplete();
    }
  }
}
