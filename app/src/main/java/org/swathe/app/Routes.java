package org.swathe.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.swathe.app.Guard.Refusal;
import org.swathe.base.BadInputException;

/** Answers requests: the page and results to a GET, and {@link Actions} to a POST. */
record Routes(Guard guard, Actions actions, Runnable quit) implements HttpHandler {
  private static final Gson GSON = new Gson();
  private static final Pattern RESOURCE = Pattern.compile("(report/)?([a-z-]+\\.(?:js|css))");
  private static final Pattern RESULT = Pattern.compile("results/(\\d{1,9})/(.+)");
  private static final String TEXT = "text/plain; charset=utf-8";
  private static final String DOWNLOAD = "application/octet-stream";
  private static final String CLOSED =
      "default-src 'none'; frame-ancestors 'none'; img-src data:; ";
  private static final String APP_POLICY =
      CLOSED + "script-src 'self'; style-src 'self'; connect-src 'self'; form-action 'none'";
  private static final String REPORT_POLICY =
      CLOSED + "script-src 'self' 'unsafe-inline'; style-src 'unsafe-inline'";

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Security-Policy", APP_POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cross-Origin-Resource-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    try (exchange) {
      try {
        answer(exchange, guard.admit(exchange));
      } catch (Refusal e) {
        send(exchange, e.status, TEXT, String.valueOf(e.getMessage()));
      } catch (BadInputException | UncheckedIOException e) {
        send(exchange, 422, TEXT, String.valueOf(e.getMessage()));
      } catch (RuntimeException | OutOfMemoryError e) {
        send(exchange, 500, TEXT, "This is a fault in Swathe. Please report it: " + e);
      }
    }
  }

  private void answer(HttpExchange exchange, String path) throws IOException {
    boolean action = path.startsWith("api/");
    if (!exchange.getRequestMethod().equals(action ? "POST" : "GET")) {
      exchange.getResponseHeaders().set("Allow", action ? "POST" : "GET");
      throw new Refusal(405, "This address does not take that method.");
    }
    Matcher resource = RESOURCE.matcher(path);
    Matcher result = RESULT.matcher(path);
    if (action) {
      act(exchange, path.substring("api/".length()));
    } else if (path.isEmpty()) {
      sendResource(exchange, "index.html");
    } else if (resource.matches()) {
      String folder = resource.group(1) == null ? "" : "/org/swathe/report/html/";
      sendResource(exchange, folder + resource.group(2));
    } else if (result.matches()) {
      Results results = actions.results(Integer.parseInt(result.group(1)));
      sendResult(exchange, results.find(result.group(2)).orElseThrow(Routes::notFound));
    } else {
      throw notFound();
    }
  }

  private void act(HttpExchange exchange, String name) throws IOException {
    if (name.equals("quit")) {
      send(exchange, 200, "application/json", "{}");
      exchange.close();
      quit.run();
      return;
    }
    Function<String, Object> action = actions.find(name).orElseThrow(Routes::notFound);
    send(exchange, 200, "application/json", GSON.toJson(action.apply(Guard.body(exchange))));
  }

  private static void sendResource(HttpExchange exchange, String name) throws IOException {
    try (InputStream in = Routes.class.getResourceAsStream(name)) {
      if (in == null) {
        throw notFound();
      }
      send(exchange, 200, type(name), new String(in.readAllBytes(), UTF_8));
    }
  }

  private static void sendResult(HttpExchange exchange, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      exchange.getResponseHeaders().set("Content-Security-Policy", REPORT_POLICY);
      exchange.getResponseHeaders().set("Content-Type", type(file.getFileName().toString()));
      exchange.sendResponseHeaders(200, 0);
      in.transferTo(exchange.getResponseBody());
    }
  }

  private static void send(HttpExchange exchange, int status, String type, String body)
      throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  private static String type(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "html" -> "text/html; charset=utf-8";
      case "js" -> "text/javascript; charset=utf-8";
      case "css" -> "text/css; charset=utf-8";
      case "txt", "log", "json" -> TEXT;
      default -> DOWNLOAD;
    };
  }

  private static Refusal notFound() {
    return new Refusal(404, "There is nothing at this address.");
  }
}
