package com.shop.quotes;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/** Asks the warehouse's REST service what is in stock. */
public final class WarehouseClient {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final URI base;
  private final String token;

  /** Makes a client for a base URI that ends in a slash. */
  public WarehouseClient(URI base, String token) {
    this.base = base;
    this.token = token;
  }

  /** Reads the system properties {@code warehouse.uri} and {@code warehouse.token}. */
  public static WarehouseClient fromSystemProperties() {
    return new WarehouseClient(URI.create(property("warehouse.uri")), property("warehouse.token"));
  }

  private static String property(String name) {
    return Objects.requireNonNull(System.getProperty(name), "Set the system property " + name);
  }

  /** Returns the article's stock, if it is known. A busy warehouse is asked once more. */
  public Optional<Stock> stockOf(String sku) throws IOException, InterruptedException {
    String id = URLEncoder.encode(sku, UTF_8).replace("+", "%20");
    HttpRequest request =
        HttpRequest.newBuilder(base.resolve("stock/items/" + id))
            .header("Authorization", "Bearer " + token)
            .timeout(Duration.ofSeconds(30))
            .build();
    HttpResponse<byte[]> response = HTTP.send(request, BodyHandlers.ofByteArray());
    if (response.statusCode() == 503) {
      response = HTTP.send(request, BodyHandlers.ofByteArray());
    }
    return switch (response.statusCode()) {
      case 200 -> Optional.of(JSON.readValue(response.body(), Stock.class));
      case 404 -> Optional.empty();
      default -> throw new IOException("The warehouse answered " + response.statusCode());
    };
  }
}
