package org.swathe.app;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Opens things as a double click would. AWT's own way is missing from headless Javas. */
public final class Desktop {
  private Desktop() {}

  /** False if there is nothing to open it with. */
  public static boolean browse(URI address) {
    return open(address.toString(), "rundll32", "url.dll,FileProtocolHandler");
  }

  static boolean show(Path folder) {
    return open(folder.toString(), "explorer");
  }

  private static boolean open(String target, String... onWindows) {
    String system = System.getProperty("os.name");
    List<String> command =
        new ArrayList<>(
            system.startsWith("Windows")
                ? List.of(onWindows)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open"));
    command.add(target);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
