package org.swathe.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.swathe.app.App;
import org.swathe.app.Desktop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code swathe app}. */
@Command(description = "Set up and follow searches on a page in your browser.")
final class AppCommand extends Subcommand {
  @Option(names = "--no-browser", description = "Only print the page's address.")
  private boolean noBrowser;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on this computer (default: any free one).")
  private int port;

  @Option(
      names = "--home",
      paramLabel = "DIR",
      description = "Where the list of searches is kept (default: .swathe in your home folder).")
  private Path home = Path.of(System.getProperty("user.home"), ".swathe");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Optional<App> started = App.start(home, port, new AppSearch());
    if (started.isEmpty()) {
      open("Swathe is running already, at ", App.addressAt(home));
      return 0;
    }
    try (App app = started.get()) {
      open("Swathe is at ", app.address());
      printed()
          .println("Leave this window open while it searches. To end, press Quit on the page.");
      printed().flush();
      app.awaitQuit();
    }
    return 0;
  }

  private void open(String words, URI address) {
    printed().println(words + address);
    if (!noBrowser && !Desktop.browse(address)) {
      printed().println("No browser could be started. Copy the address into one.");
    }
  }
}
