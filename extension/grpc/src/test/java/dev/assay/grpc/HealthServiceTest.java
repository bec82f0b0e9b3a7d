package dev.assay.grpc;

import static dev.assay.grpc.GrpcAssertions.assertThatMessage;
import static dev.assay.grpc.GrpcAssertions.assertThatMessages;
import static dev.assay.grpc.GrpcAssertions.assertThatStatus;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.AssayExtension;
import dev.assay.Check;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.Status;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.inprocess.InProcessChannelBuilder;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(AssayExtension.class)
class HealthServiceTest {

  private Server server;
  private ManagedChannel channel;
  private HealthGrpc.HealthBlockingStub health;

  @BeforeEach
  void start() throws IOException {
    String name = InProcessServerBuilder.generateName();
    server =
        InProcessServerBuilder.forName(name)
            .directExecutor()
            .addService(new Shop())
            .build()
            .start();
    channel = InProcessChannelBuilder.forName(name).directExecutor().build();
    health = HealthGrpc.newBlockingStub(channel);
  }

  @AfterEach
  void stop(Check check) throws InterruptedException {
    check.isTrue(channel.shutdownNow().awaitTermination(30, SECONDS));
    check.isTrue(server.shutdownNow().awaitTermination(30, SECONDS));
  }

  @Test
  void reportsOnlyKnownServices(Check check) {
    HealthCheckResponse reply = health.check(request("shop"));
    check.on(assertThatMessage(reply)).isEqualToText("status: SERVING");

    Throwable error = catchThrowable(() -> health.check(request("bank")));
    check.on(assertThatStatus(error)).isNotFound().hasDescriptionContaining("bank");
  }

  @Test
  void streamsEachChange(Check check) {
    check
        .on(assertThatMessages(health.watch(request("shop"))))
        .isEqualToJson("{\"status\": \"SERVING\"}", "{\"status\": \"NOT_SERVING\"}");
  }

  @Test
  void findsTheStatusBehindAFuture(Check check) {
    HealthGrpc.HealthFutureStub later = HealthGrpc.newFutureStub(channel);
    check
        .on(assertThatStatus(catchThrowable(() -> later.check(request("bank")).get())))
        .isNotFound();
    check.on(assertThatStatus(catchThrowable(() -> later.check(request("shop")).get()))).isOk();
  }

  @Test
  void seesStatusesThatGrpcItselfGives(Check check) {
    Throwable late = catchThrowable(() -> health.withDeadlineAfter(-1, SECONDS).check(request("")));
    check.on(assertThatStatus(late)).isDeadlineExceeded();
    channel.shutdown();
    check.on(assertThatStatus(catchThrowable(() -> health.check(request(""))))).isUnavailable();
  }

  private static HealthCheckRequest request(String service) {
    return HealthCheckRequest.newBuilder().setService(service).build();
  }

  private static final class Shop extends HealthGrpc.HealthImplBase {
    @Override
    public void check(HealthCheckRequest request, StreamObserver<HealthCheckResponse> replies) {
      if (request.getService().equals("shop")) {
        replies.onNext(reply(ServingStatus.SERVING));
        replies.onCompleted();
      } else {
        replies.onError(
            Status.NOT_FOUND.withDescription("no " + request.getService()).asException());
      }
    }

    @Override
    public void watch(HealthCheckRequest request, StreamObserver<HealthCheckResponse> replies) {
      replies.onNext(reply(ServingStatus.SERVING));
      replies.onNext(reply(ServingStatus.NOT_SERVING));
      replies.onCompleted();
    }

    private static HealthCheckResponse reply(ServingStatus status) {
      return HealthCheckResponse.newBuilder().setStatus(status).build();
    }
  }
}
