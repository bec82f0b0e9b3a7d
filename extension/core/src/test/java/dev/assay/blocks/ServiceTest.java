package dev.assay.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.assay.actors.ActorOptions;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Mailbox;
import dev.assay.actors.Recovery;
import dev.assay.actors.Service;
import dev.assay.actors.Worker;
import dev.assay.actors.Worker.Status;
import dev.assay.actors.WorkerContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class ServiceTest extends BlockContract {

  /** Logs its hooks, and by default waits until it is told to end. */
  private static class Logging implements Worker {
    final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final String name;
    private final List<String> log;

    Logging(String name, List<String> log) {
      this.name = name;
      this.log = log;
    }

    @Override
    public void onStart() throws Exception {
      log.add("start " + name);
    }

    @Override
    public Status doWork(WorkerContext context) throws Exception {
      context.resumeAfter(NEVER);
      return context.isStopping() ? Status.END : Status.CONTINUE;
    }

    @Override
    public void onStop(Throwable cause) {
      log.add("stop " + name + (cause == null ? "" : ": " + cause.getMessage()));
      stopped.complete(true);
    }
  }

  @Test
  void startAndStopCanBeRepeatedAndHooksRunOncePerRun() throws Exception {
    inEachWorld(
        (world, system) -> {
          List<String> log = log();
          ActorOptions options = ActorOptions.defaults().finalizer(cause -> log.add("finalizer"));
          Service service = Service.of(system, "worker", new Logging("a", log), options);
          service.stop();
          for (int run = 0; run < 3; run++) {
            assertThat(service.isRunning()).isFalse();
            service.start();
            service.start();
            assertThat(service.isRunning()).isTrue();
            assertThat(log).containsExactly("start a");
            service.stop();
            assertThat(log).containsExactly("start a", "stop a", "finalizer");
            log.clear();
            service.close();
          }
        });
  }

  @Test
  void aWorkerEndsItselfAndCanStartAgain() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<Integer> out = Mailbox.create(system, "out");
          AtomicInteger calls = new AtomicInteger();
          Worker threeTimes =
              new Worker() {
                @Override
                public Status doWork(WorkerContext context) {
                  return calls.incrementAndGet() % 3 == 0 ? Status.END : Status.CONTINUE;
                }

                @Override
                public void onStop(Throwable cause) {
                  out.send(calls.get());
                }
              };
          Service service = Service.of(system, "worker", threeTimes);

          service.start();
          assertThat(out.receive()).contains(3);
          service.start();
          assertThat(out.receive()).contains(6);
        });
  }

  @Test
  void aBusyWorkerIsToldToEndAndMayFinishFirst() throws Exception {
    inEachWorld(
        (world, system) -> {
          AtomicInteger sinceTold = new AtomicInteger();
          Worker busy =
              context ->
                  context.isStopping() && sinceTold.incrementAndGet() == 5
                      ? Status.END
                      : Status.CONTINUE;
          Service service = Service.of(system, "worker", busy);
          service.start();
          Thread.currentThread().interrupt();
          service.stop();

          assertThat(Thread.interrupted()).isTrue();
          assertThat(sinceTold).hasValue(5);
        });
  }

  @Test
  void aWorkerResumesAtTheFirstThingItWaitsForAndNoSooner() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<Integer> calls = Mailbox.create(system, "calls");
          Mailbox<String> in = Mailbox.create(system, "in");
          CompletableFuture<String> signal = new CompletableFuture<>();
          AtomicInteger count = new AtomicInteger();
          Worker waiting =
              context -> {
                int call = count.incrementAndGet();
                if (context.isStopping()) {
                  return Status.END;
                }
                context.resumeAfter(call == 1 ? BRIEF : NEVER);
                if (call <= 2) {
                  context.resumeWhen(signal);
                }
                in.poll();
                context.resumeOnMessage(in);
                calls.send(call);
                return Status.CONTINUE;
              };
          try (Service service = Service.of(system, "worker", waiting)) {
            service.start();
            assertThat(List.of(calls.receive(), calls.receive())).endsWith(Optional.of(2));
            assertThatThrownBy(() -> calls.receive(BRIEF)).isInstanceOf(TimeoutException.class);
            signal.completeExceptionally(new IOException("counts too"));
            assertThat(calls.receive()).contains(3);
            in.send("message");
            assertThat(calls.receive()).contains(4);
          }
          assertThat(count).hasValue(5);
        });
  }

  @Test
  void aWorkerThatOutlivesItsMailboxDoesNotSpin() throws Exception {
    inEachWorld(
        (world, system) -> {
          Mailbox<String> in = Mailbox.create(system, "in");
          in.close();
          Mailbox<String> calls = Mailbox.create(system, "calls");
          Worker worker =
              context -> {
                calls.send("call");
                context.resumeOnMessage(in);
                return context.isStopping() ? Status.END : Status.CONTINUE;
              };
          Service.of(system, "worker", worker).start();

          assertThat(List.of(calls.receive(), calls.receive())).allMatch(Optional::isPresent);
          assertThatThrownBy(() -> calls.receive(BRIEF)).isInstanceOf(TimeoutException.class);
        });
  }

  @Test
  void aWorkerThatIgnoresItsStopIsCutOff() throws Exception {
    inEachWorld(
        (world, system) -> {
          Logging deaf =
              new Logging("deaf", log()) {
                @Override
                public Status doWork(WorkerContext context) {
                  context.resumeAfter(NEVER);
                  return Status.CONTINUE;
                }
              };
          Service service =
              Service.of(system, "deaf", deaf, ActorOptions.defaults().defaultTimeout(BRIEF));
          service.start();

          assertThatThrownBy(service::stop)
              .hasMessage(
                  "deaf did not end within 20ms of being told to. Its doWork must return END once"
                      + " context.isStopping().");
          assertThat(world.await(deaf.stopped)).isTrue();
        });
  }

  @Test
  void aFailureEndsTheRunUnlessARecovererResumesIt() throws Exception {
    inEachWorld(
        (world, system) -> {
          List<String> log = log();
          AtomicInteger calls = new AtomicInteger();
          Logging failing =
              new Logging("a", log) {
                @Override
                public Status doWork(WorkerContext context) throws IOException {
                  throw new IOException("call " + calls.incrementAndGet());
                }
              };
          ActorOptions twice =
              ActorOptions.defaults()
                  .recoverer(failure -> calls.get() < 3 ? Recovery.RESUME : Recovery.STOP);
          Service.of(system, "worker", failing, twice).start();
          world.await(failing.stopped);

          assertThat(log).containsExactly("start a", "stop a: call 3");
        });
  }

  @Test
  void startsAndStopsFromManyCallersNeverOverlapRuns() throws Exception {
    inEachWorld(
        (world, system) -> {
          List<String> log = log();
          Service service = Service.of(system, "worker", new Logging("a", log));
          List<Future<Boolean>> callers = new ArrayList<>();
          for (int i = 0; i < 3; i++) {
            callers.add(
                world.elsewhere(
                    () -> {
                      for (int round = 0; round < 5; round++) {
                        service.start();
                        service.stop();
                      }
                      return true;
                    }));
          }
          for (Future<Boolean> caller : callers) {
            caller.get();
          }

          assertThat(service.isRunning()).isFalse();
          assertThat(String.join("", log)).matches("(start astop a)+");
        });
  }

  @Test
  void aWorkerMayStopItsOwnServiceButNotWaitForIt() throws Exception {
    inEachWorld(
        (world, system) -> {
          AtomicReference<Service> own = new AtomicReference<>();
          CompletableFuture<Throwable> restart = new CompletableFuture<>();
          CompletableFuture<WorkerContext> leaked = new CompletableFuture<>();
          Worker quitting =
              context -> {
                own.get().stop();
                restart.complete(catchThrowable(own.get()::start));
                leaked.complete(context);
                return Status.END;
              };
          own.set(Service.of(system, "worker", quitting));
          own.get().start();

          assertThat(world.await(restart)).hasMessageContaining("it is still stopping");
          assertThatThrownBy(() -> world.await(leaked).resumeAfter(BRIEF))
              .hasMessage("Only doWork can say when worker resumes");
        });
  }

  @Test
  void closingTheSystemEndsItsServices() throws Exception {
    List<String> log = log();
    ActorSystem system = ActorSystem.create();
    Service service = Service.of(system, "worker", new Logging("a", log));
    service.start();
    system.close();

    assertThat(log).containsExactly("start a", "stop a");
    assertThatThrownBy(service::start).hasMessageContaining("the actor system is closed");
    assertThat(service.isRunning()).isFalse();
  }

  @Test
  void closingTheSystemReachesAWorkerInTheMiddleOfItsWork() {
    CompletableFuture<Boolean> working = new CompletableFuture<>();
    Worker absorbed =
        context -> {
          working.complete(true);
          while (!context.isStopping()) {
            Thread.onSpinWait();
          }
          return Status.END;
        };
    ActorSystem system = ActorSystem.create();
    Service service = Service.of(system, "worker", absorbed);
    service.start();
    working.join();
    system.close();

    assertThat(service.isRunning()).isFalse();
  }

  @Test
  void combinedServicesStartInOrderAndStopInReverse() throws Exception {
    inEachWorld(
        (world, system) -> {
          List<String> log = log();
          Service first = Service.of(system, "a", new Logging("a", log));
          Service both = Service.combine(first, Service.of(system, "b", new Logging("b", log)));
          both.start();
          both.stop();
          assertThat(log).containsExactly("start a", "start b", "stop b", "stop a");

          assertThat(both.isRunning()).isFalse();
          first.start();
          assertThat(both.isRunning()).isTrue();
          assertThatThrownBy(Service::combine).hasMessage("There are no services to combine");
        });
  }

  @Test
  void aPartThatFailsToStartLeavesNothingRunning() throws Exception {
    inEachWorld(
        (world, system) -> {
          List<String> log = log();
          Worker broken =
              new Logging("b", log) {
                @Override
                public void onStart() {
                  throw new IllegalStateException("no port");
                }
              };
          Service all =
              Service.combine(
                  Service.of(system, "a", new Logging("a", log)),
                  Service.of(system, "b", broken),
                  Service.of(system, "c", new Logging("c", log)));

          assertThatThrownBy(all::start).hasMessage("no port");
          assertThat(all.isRunning()).isFalse();
          assertThat(log).containsExactly("start a", "stop b: no port", "stop a");
        });
  }

  private record Stubborn(String name) implements Service {
    @Override
    public void start() {}

    @Override
    public void stop() {
      throw new IllegalStateException(name);
    }

    @Override
    public boolean isRunning() {
      return false;
    }
  }

  @Test
  void aPartThatFailsToStopKeepsNoOtherRunning() throws Exception {
    inEachWorld(
        (world, system) -> {
          Service sound = Service.of(system, "a", new Logging("a", log()));
          Service all = Service.combine(sound, new Stubborn("b"), new Stubborn("c"));
          all.start();

          assertThatThrownBy(all::stop)
              .hasMessage("c")
              .hasSuppressedException(new IllegalStateException("b"));
          assertThat(sound.isRunning()).isFalse();
        });
  }
}
