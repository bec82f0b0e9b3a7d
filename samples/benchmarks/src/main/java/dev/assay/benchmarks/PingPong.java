package dev.assay.benchmarks;

import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** Two actors on real threads pass a ball 100,000 times. */
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class PingPong {

  private static final int PASSES = 100_000;

  private record Ball(int left, ActorRef<Ball> from) {}

  private record PekkoBall(int left, org.apache.pekko.actor.typed.ActorRef<PekkoBall> from) {}

  @Benchmark
  public void assay(Systems.Assay systems) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    ActorRef<Ball> ping = player(systems.system, "ping", done);
    ActorRef<Ball> pong = player(systems.system, "pong", done);
    ping.tell(new Ball(PASSES, pong));
    done.await();
    ping.stop();
    pong.stop();
  }

  private static ActorRef<Ball> player(ActorSystem system, String name, CountDownLatch done) {
    return system.spawn(
        name,
        (context, ball) -> {
          if (ball.left() == 0) {
            done.countDown();
          } else {
            ball.from().tell(new Ball(ball.left() - 1, context.self()));
          }
        });
  }

  @Benchmark
  public void pekko(Systems.Pekko systems) throws InterruptedException {
    ActorTestKit kit = systems.kit;
    CountDownLatch done = new CountDownLatch(1);
    var ping = kit.spawn(pekkoPlayer(done));
    var pong = kit.spawn(pekkoPlayer(done));
    ping.tell(new PekkoBall(PASSES, pong));
    done.await();
    kit.stop(ping);
    kit.stop(pong);
  }

  private static Behavior<PekkoBall> pekkoPlayer(CountDownLatch done) {
    return Behaviors.receive(
        (context, ball) -> {
          if (ball.left() == 0) {
            done.countDown();
          } else {
            ball.from().tell(new PekkoBall(ball.left() - 1, context.getSelf()));
          }
          return Behaviors.same();
        });
  }
}
