package dev.assay.protocols;

import dev.assay.actors.ActorContext;
import dev.assay.actors.ActorRef;
import dev.assay.actors.ActorSystem;
import dev.assay.actors.Behavior;

/**
 * Two tellers pay into one account, each by reading the balance and writing the sum.
 *
 * <p>The bug is a lost update: if both read before either writes, one deposit vanishes. The twin
 * refuses a write that is based on an old balance, and the teller tries again.
 */
public final class Bank {

  sealed interface ToAccount {}

  record Read(ActorRef<ToTeller> teller) implements ToAccount {}

  record Write(int value, int basedOn, ActorRef<ToTeller> teller) implements ToAccount {}

  sealed interface ToTeller {}

  record Deposit(int amount) implements ToTeller {}

  record Cleared() implements ToTeller {}

  record Balance(int value) implements ToTeller {}

  record Screen(ActorRef<ToTeller> teller) {}

  private final Version version;
  private final Account books = new Account();
  private final ActorRef<ToAccount> account;
  private final ActorRef<Screen> screening;
  private final ActorRef<ToTeller> alice;
  private final ActorRef<ToTeller> bob;

  /** The padding adds fraud checks that Bob's deposit passes before he reads the balance. */
  public Bank(ActorSystem system, Version version, int padding) {
    this.version = version;
    account = system.spawn("account", books);
    screening = system.spawn("screening", (context, check) -> check.teller().tell(new Cleared()));
    alice = system.spawn("alice", new Teller(0));
    bob = system.spawn("bob", new Teller(1 + padding));
  }

  /** Has each teller pay in the amount. */
  public void depositTwice(int amount) {
    alice.tell(new Deposit(amount));
    bob.tell(new Deposit(amount));
  }

  public int balance() {
    return books.balance;
  }

  private final class Account implements Behavior<ToAccount> {
    private volatile int balance;

    @Override
    public void onMessage(ActorContext<ToAccount> context, ToAccount message) {
      if (message instanceof Read read) {
        read.teller().tell(new Balance(balance));
      } else if (message instanceof Write write) {
        if (version == Version.CORRECTED && write.basedOn() != balance) {
          write.teller().tell(new Balance(balance));
        } else {
          balance = write.value();
        }
      }
    }
  }

  private final class Teller implements Behavior<ToTeller> {
    private final int checks;
    private int checksPassed;
    private int amount;

    Teller(int checks) {
      this.checks = checks;
    }

    @Override
    public void onMessage(ActorContext<ToTeller> context, ToTeller message) {
      if (message instanceof Balance balance) {
        account.tell(new Write(balance.value() + amount, balance.value(), context.self()));
        return;
      }
      if (message instanceof Deposit deposit) {
        amount = deposit.amount();
        checksPassed = 0;
      } else {
        checksPassed++;
      }
      if (checksPassed < checks) {
        screening.tell(new Screen(context.self()));
      } else {
        account.tell(new Read(context.self()));
      }
    }
  }
}
