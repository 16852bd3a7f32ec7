package org.swathe.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.URI;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;

/**
 * Keeps out other users of the computer and other pages in the browser. The token is the first part
 * of every path: a cookie would be sent to every other port of this host too.
 */
final class Guard {
  /** A form of 10,000 runs is half of this. */
  static final int MAX_BODY_BYTES = 4 << 20;

  private static final int TOKEN_BYTES = 24;

  private final String prefix;
  private final List<String> hosts;

  /** A request that gets no further. */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    final int status;

    Refusal(int status, String message) {
      super(message);
      this.status = status;
    }
  }

  Guard(int port) {
    byte[] token = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(token);
    prefix = "/" + Base64.getUrlEncoder().encodeToString(token) + "/";
    hosts = List.of("127.0.0.1:" + port, "localhost:" + port);
  }

  URI address() {
    return URI.create("http://" + hosts.get(0) + prefix);
  }

  /** The path after the token, of a request that may be answered. */
  String admit(HttpExchange request) {
    List<String> host = request.getRequestHeaders().getOrDefault("Host", List.of());
    // Another name for this address is a page that has had its own name pointed here.
    if (host.size() != 1 || !hosts.contains(host.get(0))) {
      throw new Refusal(403, "Swathe answers only at " + hosts.get(0) + ".");
    }
    List<String> origin = request.getRequestHeaders().get("Origin");
    boolean reads = request.getRequestMethod().equals("GET");
    if (origin == null ? !reads : !origin.equals(List.of("http://" + host.get(0)))) {
      throw new Refusal(403, "Swathe answers only its own page.");
    }
    String path = String.valueOf(request.getRequestURI().getPath());
    String given = path.substring(0, Math.min(path.length(), prefix.length()));
    if (!MessageDigest.isEqual(given.getBytes(UTF_8), prefix.getBytes(UTF_8))) {
      throw new Refusal(403, "This address has expired or is incomplete. Start Swathe again.");
    }
    return path.substring(prefix.length());
  }

  static String body(HttpExchange request) throws IOException {
    byte[] body = request.getRequestBody().readNBytes(MAX_BODY_BYTES + 1);
    if (body.length > MAX_BODY_BYTES) {
      throw new Refusal(413, "This is more than the app takes at once. Use the command line.");
    }
    return new String(body, UTF_8);
  }
}
