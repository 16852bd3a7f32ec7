package org.swathe.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** What a user does with a page, and what the browser complains of meanwhile. */
final class Browser {
  private static final long PATIENCE_NANOS = 180_000_000_000L;

  private static final int MOST_TAB_STOPS = 300;

  private final List<String> complaints = new ArrayList<>();
  private final List<String> requests = new ArrayList<>();
  private final DevTools tab;

  /** Downloads go to {@code folder}. */
  Browser(Path chromium, Path folder) throws IOException {
    tab = new DevTools(chromium, folder.resolve("profile"), this::note);
    List.of("Runtime", "Log", "Network").forEach(area -> tab.call(area + ".enable", Map.of()));
    tab.call(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  /** Uncaught errors and console messages since the page was opened. */
  List<String> complaints() {
    return complaints;
  }

  /** The addresses that were asked for since the page was opened. */
  List<String> requests() {
    return requests;
  }

  void open(Path page, String fragment) {
    open(page.toUri() + fragment);
  }

  void open(String address) {
    tab.call("Page.navigate", Map.of("url", "about:blank"));
    await("location.href === 'about:blank'");
    complaints.clear();
    requests.clear();
    tab.call("Page.navigate", Map.of("url", address));
    await("document.querySelector('.masthead')");
  }

  void click(String selector) {
    await(find(selector));
    evaluate(find(selector) + ".scrollIntoView({block: 'center'})");
    String middle =
        "(box => [box.x + box.width / 2, box.y + box.height / 2])(%s.getBoundingClientRect())";
    JsonArray at = evaluate(middle.formatted(find(selector))).getAsJsonArray();
    for (String type : List.of("mouseMoved", "mousePressed", "mouseReleased")) {
      tab.call(
          "Input.dispatchMouseEvent",
          Map.of("type", type, "x", at.get(0), "y", at.get(1), "button", "left", "clickCount", 1));
    }
  }

  void type(String selector, String text) {
    click(selector);
    evaluate(find(selector) + ".select()");
    type(text);
  }

  /** Enter or Tab, on whatever has the focus. */
  void press(String key) {
    boolean enter = key.equals("Enter");
    for (String type : List.of("keyDown", "keyUp")) {
      tab.call(
          "Input.dispatchKeyEvent",
          Map.of(
              "type",
              type,
              "key",
              key,
              "text",
              enter ? "\r" : "",
              "windowsVirtualKeyCode",
              enter ? 13 : 9));
    }
  }

  /** Goes there by the Tab key alone. */
  void tabTo(String selector) {
    await(find(selector));
    String arrived = "document.activeElement === " + find(selector);
    for (int presses = 0; !evaluate(arrived).getAsBoolean(); presses++) {
      if (presses == MOST_TAB_STOPS) {
        throw new AssertionError("Tab does not reach " + selector);
      }
      press("Tab");
    }
  }

  /** Into whatever has the focus. */
  void type(String text) {
    tab.call("Input.insertText", Map.of("text", text));
  }

  /** The text of every match, once there is one. */
  List<String> texts(String selector) {
    await(find(selector));
    String all = "[...document.querySelectorAll(%s)].map(element => element.textContent)";
    return evaluate(all.formatted(new JsonPrimitive(selector))).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsString)
        .toList();
  }

  void awaitText(String selector, String text) {
    await(find(selector) + "?.textContent.includes(" + new JsonPrimitive(text) + ")");
  }

  void await(String condition) {
    await(condition, () -> evaluate("Boolean(" + condition + ")").getAsBoolean());
  }

  /** Lets the page draw a frame between tries. */
  void await(String what, BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new AssertionError("Never came true: " + what + "\n" + complaints);
      }
      evaluate("new Promise(next => setTimeout(next, 20))");
    }
  }

  JsonElement evaluate(String script) {
    JsonObject reply =
        tab.call(
            "Runtime.evaluate",
            Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(script + ": " + reply);
    }
    return reply.getAsJsonObject("result").get("value");
  }

  void quit() throws IOException, InterruptedException {
    tab.quit();
  }

  private static String find(String selector) {
    return "document.querySelector(" + new JsonPrimitive(selector) + ")";
  }

  private void note(String event, JsonObject details) {
    switch (event) {
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
          complaints.add(details.toString());
      case "Network.requestWillBeSent" ->
          requests.add(details.getAsJsonObject("request").get("url").getAsString());
      default -> {}
    }
  }
}
