package dev.assay.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A headless browser without a network, driven through its DevTools socket on loopback. The few
 * commands needed here do not justify a driver binary and Selenium's dependencies.
 */
final class Chromium implements AutoCloseable {

  private static final long PATIENCE_SECONDS = 120;

  /** The address of everything that the open page asked for. */
  final List<String> requests = new ArrayList<>();

  /** Script errors, dialogs and whatever the content security policy had to block. */
  final List<String> problems = new ArrayList<>();

  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final Process process;
  private WebSocket socket;
  private String session = "";
  private long lastId;
  private boolean loaded;

  static Optional<Path> onPath() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .map(File::toPath)
        .findFirst();
  }

  Chromium(Path executable, Path profile) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(executable.toString());
    command.addAll(
        List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--remote-debugging-port=0",
            "--window-size=1200,900",
            "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium refuses to start as root otherwise.
    }
    command.add("about:blank");
    Path log = Files.createDirectories(profile).resolve("chromium.log");
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      connect(profile.resolve("DevToolsActivePort"), log);
    } catch (Exception e) {
      close();
      throw e;
    }
  }

  void open(String address) throws Exception {
    // By way of a blank page, since a change of the fragment alone would not load anything.
    for (String url : List.of("about:blank", address)) {
      requests.clear();
      loaded = false;
      send("Page.navigate", "{\"url\":%s}".formatted(quoted(url)));
      while (!loaded) {
        receive();
      }
    }
  }

  Object evaluate(String script) throws Exception {
    Map<?, ?> reply =
        send(
            "Runtime.evaluate",
            "{\"expression\":%s,\"returnByValue\":true,\"awaitPromise\":true}"
                .formatted(quoted(script)));
    if (reply.containsKey("exceptionDetails")) {
      throw new AssertionError(script + " threw " + reply.get("result"));
    }
    return ((Map<?, ?>) reply.get("result")).get("value");
  }

  /** The text of each element that matches and is not hidden or folded away. */
  List<String> texts(String selector) throws Exception {
    Object texts =
        evaluate(
            "[...document.querySelectorAll(%s)].filter(e => e.checkVisibility()).map(e => e.textContent)"
                .formatted(quoted(selector)));
    return ((List<?>) texts).stream().map(String.class::cast).toList();
  }

  /**
   * Clicks with the mouse on the first match that holds the text, so it must really be in reach.
   */
  void click(String selector, String text) throws Exception {
    String script =
        """
        (() => {
          const target = [...document.querySelectorAll(%s)].find(e => e.textContent.includes(%s));
          target.scrollIntoView({block: "center"});
          const box = target.getBoundingClientRect();
          return `"x":${box.x + box.width / 2},"y":${box.y + box.height / 2}`;
        })()
        """;
    Object point = evaluate(script.formatted(quoted(selector), quoted(text)));
    for (String type : List.of("mousePressed", "mouseReleased")) {
      send(
          "Input.dispatchMouseEvent",
          "{\"type\":\"%s\",%s,\"button\":\"left\",\"clickCount\":1}".formatted(type, point));
    }
    awaitFrame();
  }

  /** Replaces the content of the focused field. */
  void type(String text) throws Exception {
    evaluate("document.activeElement.select()");
    send("Input.insertText", "{\"text\":%s}".formatted(quoted(text)));
    awaitFrame();
  }

  void prefer(String colorScheme) throws Exception {
    send(
        "Emulation.setEmulatedMedia",
        "{\"features\":[{\"name\":\"prefers-color-scheme\",\"value\":\"%s\"}]}"
            .formatted(colorScheme));
    awaitFrame();
  }

  Map<?, ?> send(String method, String parameters) throws Exception {
    long id = ++lastId;
    String command = "{%s\"id\":%s,\"method\":\"%s\",\"params\":%s}";
    socket.sendText(command.formatted(session, id, method, parameters), true).get();
    while (true) {
      Map<?, ?> message = receive();
      if (message.get("id") instanceof Long answered && answered == id) {
        if (message.get("result") instanceof Map<?, ?> result) {
          return result;
        }
        throw new IOException(method + " failed: " + message);
      }
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> helpers = process.descendants().toList();
    if (socket != null) {
      // Politely first, so that it removes its temporary files.
      var unused = socket.sendText("{\"id\":0,\"method\":\"Browser.close\"}", true);
    }
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
    helpers.forEach(ProcessHandle::destroyForcibly);
  }

  private void awaitFrame() throws Exception {
    evaluate("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
  }

  private void connect(Path portFile, Path log) throws Exception {
    long start = System.nanoTime();
    while (!Files.exists(portFile) || Files.readAllLines(portFile).size() < 2) {
      if (process.waitFor(20, TimeUnit.MILLISECONDS)
          || System.nanoTime() - start > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
        throw new IOException("Chromium did not start:\n" + Files.readString(log));
      }
    }
    URI address = URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(portFile)));
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    socket = client.newWebSocketBuilder().buildAsync(address, new Inbox()).get();
    Object target = send("Target.createTarget", "{\"url\":\"about:blank\"}").get("targetId");
    Object attached =
        send("Target.attachToTarget", "{\"targetId\":\"%s\",\"flatten\":true}".formatted(target))
            .get("sessionId");
    session = "\"sessionId\":\"%s\",".formatted(attached);
    for (String domain : List.of("Page", "Runtime", "Network", "Log")) {
      send(domain + ".enable", "{}");
    }
    send(
        "Network.emulateNetworkConditions",
        "{\"offline\":true,\"latency\":0,\"downloadThroughput\":-1,\"uploadThroughput\":-1}");
  }

  private Map<?, ?> receive() throws Exception {
    String text = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    if (text == null) {
      throw new IOException("Chromium does not answer. Problems so far: " + problems);
    }
    Map<?, ?> message = (Map<?, ?>) JsonReader.read(text.getBytes(UTF_8));
    switch (String.valueOf(message.get("method"))) {
      case "Page.loadEventFired" -> loaded = true;
      case "Network.requestWillBeSent" -> {
        Map<?, ?> request = (Map<?, ?>) ((Map<?, ?>) message.get("params")).get("request");
        requests.add((String) request.get("url"));
      }
      case "Runtime.exceptionThrown", "Log.entryAdded", "Page.javascriptDialogOpening" ->
          problems.add(text);
      default -> {}
    }
    return message;
  }

  private static String quoted(String text) {
    JsonWriter json = new JsonWriter();
    json.value(text);
    return new String(json.toBytes(), UTF_8);
  }

  private final class Inbox implements WebSocket.Listener {
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence piece, boolean last) {
      message.append(piece);
      if (last) {
        messages.add(message.toString());
        message.setLength(0);
      }
      return WebSocket.Listener.super.onText(from, piece, last);
    }
  }
}
