package org.swathe.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import org.swathe.cli.Main;

/** The {@code swathe} command as a Spark application, whose {@code search} uses the cluster. */
public final class SparkMain {
  private SparkMain() {}

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    int status;
    try (SparkScheduler scheduler = new SparkScheduler()) {
      status = Main.run(scheduler, out, err, args);
    }
    System.exit(status);
  }
}
