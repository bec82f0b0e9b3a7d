package dev.assay.ftp;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.ftpserver.ConnectionConfigFactory;
import org.apache.ftpserver.DataConnectionConfigurationFactory;
import org.apache.ftpserver.ftplet.FtpException;
import org.apache.ftpserver.ftplet.UserManager;
import org.apache.ftpserver.impl.DefaultFtpServer;
import org.apache.ftpserver.impl.DefaultFtpServerContext;
import org.apache.ftpserver.listener.Listener;
import org.apache.ftpserver.listener.ListenerFactory;
import org.apache.ftpserver.usermanager.ClearTextPasswordEncryptor;
import org.apache.ftpserver.usermanager.PropertiesUserManagerFactory;
import org.apache.ftpserver.usermanager.impl.BaseUser;
import org.apache.ftpserver.usermanager.impl.WritePermission;
import org.apache.mina.filter.executor.OrderedThreadPoolExecutor;

/** Sets up, starts and stops one Apache FtpServer. */
final class Engine {

  static final String HOST = "127.0.0.1";

  private static final int MAX_PARALLEL_COMMANDS = 256;
  private static final int STOP_SECONDS = 30;

  /** The library's pools inherit the group of the thread that starts it, so stop() finds them. */
  private final ThreadGroup threads = new ThreadGroup("assay-ftp");

  private final DataConnections dataConnections = new DataConnections();
  private final UserManager users;
  private final Workers workers = new Workers(threads);
  private final Listener listener;
  private final DefaultFtpServer server;

  Engine(Journal journal) {
    PropertiesUserManagerFactory inMemory = new PropertiesUserManagerFactory();
    inMemory.setPasswordEncryptor(new ClearTextPasswordEncryptor());
    users = inMemory.createUserManager();
    listener = listener(journal);

    ConnectionConfigFactory logins = new ConnectionConfigFactory();
    logins.setMaxLogins(0);
    logins.setMaxAnonymousLogins(Integer.MAX_VALUE);
    logins.setMaxLoginFailures(0);
    logins.setLoginFailureDelay(0);

    Context context = new Context();
    context.setUserManager(users);
    context.setListener("default", listener);
    context.setConnectionConfig(logins.createConnectionConfig());
    context.getFtpletContainer().getFtplets().put("data", dataConnections);
    server = new DefaultFtpServer(context);
  }

  private static Listener listener(Journal journal) {
    DataConnectionConfigurationFactory data = new DataConnectionConfigurationFactory();
    data.setPassiveAddress(HOST);
    data.setActiveIpCheck(true);

    ListenerFactory factory = new ListenerFactory();
    factory.setServerAddress(HOST);
    factory.setPort(0);
    factory.setIdleTimeout(0);
    factory.setDataConnectionConfiguration(data.createDataConnectionConfiguration());
    factory.setSessionFilter(
        session -> {
          session.getFilterChain().addLast("journal", journal);
          return true;
        });
    return factory.createListener();
  }

  void start() throws IOException {
    try {
      CompletableFuture.runAsync(
              () -> {
                try {
                  server.start();
                } catch (FtpException e) {
                  throw new CompletionException(e);
                }
              },
              task -> new Thread(threads, task, "assay-ftp-start").start())
          .join();
    } catch (CompletionException e) {
      throw new IOException("Could not start an FTP server on " + HOST + ".", e.getCause());
    }
  }

  int port() {
    return listener.getPort();
  }

  void addUser(String name, String password, Path home, boolean mayWrite) {
    BaseUser user = new BaseUser();
    user.setName(name);
    user.setPassword(password);
    user.setHomeDirectory(home.toString());
    user.setAuthorities(mayWrite ? List.of(new WritePermission()) : List.of());
    try {
      users.save(user);
    } catch (FtpException e) {
      throw new IllegalStateException("Could not add the user " + name + ".", e);
    }
  }

  void stop() throws IOException {
    // A test that was interrupted must still get its threads stopped.
    boolean interrupted = Thread.interrupted();
    try {
      dataConnections.closeAll();
    } finally {
      server.stop();
      workers.shutdown();
      awaitThreads();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private void awaitThreads() throws IOException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(STOP_SECONDS);
    Thread[] alive = new Thread[1];
    do {
      dataConnections.closeAll(); // A command that was under way may have opened another.
      if (threads.enumerate(alive) == 0) {
        return;
      }
      try {
        alive[0].join(100);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("Interrupted while stopping the FTP server.");
      }
    } while (System.nanoTime() - deadline < 0);
    throw new IOException("The FTP server's thread " + alive[0].getName() + " did not stop.");
  }

  private final class Context extends DefaultFtpServerContext {
    @Override
    public synchronized ThreadPoolExecutor getThreadPoolExecutor() {
      return workers;
    }
  }

  /** MINA's pool can start a worker while it shuts down, and that worker lingers for 30 seconds. */
  private static final class Workers extends OrderedThreadPoolExecutor {
    Workers(ThreadGroup group) {
      super(
          0,
          MAX_PARALLEL_COMMANDS,
          30,
          TimeUnit.SECONDS,
          task -> new Thread(group, task, "assay-ftp-worker"));
    }

    @Override
    public synchronized void execute(Runnable task) {
      if (!isShutdown()) {
        super.execute(task);
      }
    }

    @Override
    public synchronized void shutdown() {
      super.shutdown();
    }
  }
}
