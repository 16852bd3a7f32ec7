package org.swathe.app;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.swathe.base.BadInputException;

/** The app: the JDK's own web server on the loopback address, and a queue of searches. */
public final class App implements AutoCloseable {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};

  private final AppHome home;
  private final HttpServer server;
  private final SearchQueue queue;
  private final Guard guard;
  private final ExecutorService handlers = Executors.newCachedThreadPool();
  private final CountDownLatch quit = new CountDownLatch(1);

  private App(AppHome home, HttpServer server, SearchProgram program) {
    this.home = home;
    this.server = server;
    queue = new SearchQueue(home, program.worker());
    guard = new Guard(server.getAddress().getPort());
    server.createContext(
        "/", new Routes(guard, new Actions(program, home, queue), quit::countDown));
    server.setExecutor(handlers);
    server.start();
    home.announce(guard.address());
  }

  /** Empty if an app is running with this folder already. Port 0 is any free one. */
  public static Optional<App> start(Path folder, int port, SearchProgram program)
      throws IOException {
    Optional<AppHome> home = AppHome.claim(folder);
    if (home.isEmpty()) {
      return Optional.empty();
    }
    try {
      InetSocketAddress socket = new InetSocketAddress(InetAddress.getByAddress(LOOPBACK), port);
      return Optional.of(new App(home.get(), HttpServer.create(socket, 0), program));
    } catch (BindException | IllegalArgumentException e) {
      home.get().close();
      throw new BadInputException("Port " + port + " cannot be used. Leave out --port.");
    }
  }

  /** The address of the app that is running with this folder. */
  public static URI addressAt(Path folder) throws IOException {
    return AppHome.address(folder);
  }

  /** With the token. */
  public URI address() {
    return guard.address();
  }

  InetSocketAddress socket() {
    return server.getAddress();
  }

  /** Returns when the user has pressed Quit. */
  public void awaitQuit() throws InterruptedException {
    quit.await();
  }

  /** Stops the searches, which can be resumed in a later app. */
  @Override
  public void close() throws IOException {
    server.stop(0);
    handlers.shutdownNow();
    queue.close();
    home.close();
  }
}
