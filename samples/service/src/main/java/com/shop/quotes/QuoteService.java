package com.shop.quotes;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves the operation that {@code quotes.yaml} describes, on a free loopback port. */
public final class QuoteService implements AutoCloseable {
  private static final String PATH = "/quotes/";
  private static final Pattern QUANTITY = Pattern.compile("quantity=([1-9]\\d{0,5})");
  private static final ObjectMapper JSON = new ObjectMapper();

  record Problem(String title) {}

  private record Answer(int status, Object body) {}

  private final WarehouseClient warehouse;
  private final HttpServer server;

  /** Starts the service. */
  public QuoteService(WarehouseClient warehouse) throws IOException {
    this.warehouse = warehouse;
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.createContext(PATH, this::serve);
    server.start();
  }

  /** Returns where the service listens. */
  public URI uri() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Answer answer = answer(exchange.getRequestURI());
      byte[] body = JSON.writeValueAsBytes(answer.body());
      String type = answer.status() == 200 ? "application/json" : "application/problem+json";
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(answer.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Answer answer(URI target) {
    Matcher quantity = QUANTITY.matcher(Objects.toString(target.getQuery(), "quantity=1"));
    if (!quantity.matches()) {
      return new Answer(400, new Problem("The quantity must be from 1 to 999999"));
    }
    try {
      return warehouse
          .stockOf(target.getPath().substring(PATH.length()))
          .map(stock -> new Answer(200, Quote.of(stock, Integer.parseInt(quantity.group(1)))))
          .orElse(new Answer(404, new Problem("No such article")));
    } catch (IOException e) {
      return new Answer(502, new Problem("The warehouse is unavailable"));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return new Answer(503, new Problem("The service is stopping"));
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
