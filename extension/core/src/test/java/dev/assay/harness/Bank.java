package dev.assay.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.Behavior;

/** The classic lost update: a deposit that reads the balance and then writes it. */
final class Bank {

  sealed interface Command {}

  record Read(ActorRef<Integer> replyTo) implements Command {}

  record Write(int value) implements Command {}

  record Add(int amount) implements Command {}

  record Deposit(int amount) {}

  static final class Account implements Behavior<Command> {
    private int balance;

    @Override
    public void onMessage(ActorContext<Command> context, Command command) {
      if (command instanceof Read read) {
        read.replyTo().tell(balance);
      } else if (command instanceof Write write) {
        balance = write.value();
      } else if (command instanceof Add add) {
        balance += add.amount();
      }
    }
  }

  /** Counts down from a number by messages to itself, and then makes its deposit. */
  static final class Depositor implements Behavior<Object> {
    private final ActorRef<Command> account;
    private int wait;
    private int amount;

    Depositor(ActorRef<Command> account, int wait) {
      this.account = account;
      this.wait = wait;
    }

    @Override
    @SuppressWarnings("unchecked") // It takes any message, so also a balance.
    public void onMessage(ActorContext<Object> context, Object message) {
      if (message instanceof Integer balance) {
        account.tell(new Write(balance + amount));
      } else if (wait-- > 0) {
        context.self().tell(message);
      } else {
        amount = ((Deposit) message).amount();
        account.tell(new Read((ActorRef<Integer>) (ActorRef<?>) context.self()));
      }
    }
  }

  private Bank() {}

  /** Returns the balance after two deposits of 10, which in arrival order do not overlap. */
  static int twoDeposits(ActorHarness run, int bobsWait) {
    ActorRef<Command> account = run.spawn("account", new Account());
    run.spawn("alice", new Depositor(account, 0)).tell(new Deposit(10));
    run.spawn("bob", new Depositor(account, bobsWait)).tell(new Deposit(10));
    run.runUntilIdle();
    return run.await(account.ask(Read::new));
  }

  static Scenario lostUpdate(int bobsWait) {
    return run -> assertThat(twoDeposits(run, bobsWait)).isEqualTo(20);
  }
}
