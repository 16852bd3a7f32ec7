package org.swathe.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.swathe.base.io.OutputFile;

/**
 * One HTML file that holds its styles, its scripts and uPlot. Users' text reaches it only as JSON,
 * which the scripts show as text.
 */
public final class Page {
  private static final List<String> STYLES = List.of("page.css", "chart.css", "peaks.css");
  private static final List<String> COMMON_SCRIPTS =
      List.of(
          "dom.js",
          "format.js",
          "parts.js",
          "painter.js",
          "plot.js",
          "chart.js",
          "image.js",
          "figure.js");

  private final String title;
  private final List<String> scripts = new ArrayList<>(COMMON_SCRIPTS);
  private final StringBuilder deliveries = new StringBuilder();

  /** The scripts are resources of this package; one of them defines {@code main()}. */
  public Page(String title, List<String> ownScripts) {
    this.title = title;
    scripts.addAll(ownScripts);
  }

  /** Puts a value into the file, where {@code part(name)} finds it. */
  public void embed(String part, Object value) {
    deliveries.append(Json.delivery(part, value));
  }

  public void write(Path file) {
    OutputFile.text(file, this::write);
  }

  private void write(Writer out) throws IOException {
    String uplot = uplotFolder();
    out.write(resource("head.html").replace("${title}", title));
    out.write("<style>\n" + resource(uplot + "dist/uPlot.min.css") + "\n");
    for (String style : STYLES) {
      out.write(resource(style));
    }
    out.write("</style>\n<script>\n/*\n" + resource(uplot + "LICENSE") + "\n*/\n");
    out.write(resource(uplot + "dist/uPlot.iife.min.js"));
    out.write("</script>\n<script>\n'use strict';\n");
    for (String script : scripts) {
      out.write(resource(script));
    }
    out.write("</script>\n<script>\n");
    out.append(deliveries);
    out.write("addEventListener('DOMContentLoaded', main);\n</script>\n");
  }

  private static String uplotFolder() throws IOException {
    Properties webjar = new Properties();
    webjar.load(new StringReader(resource("/META-INF/maven/org.webjars.npm/uplot/pom.properties")));
    return "/META-INF/resources/webjars/uplot/" + webjar.getProperty("version") + "/";
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
