package dev.assay.web;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.List;

/** A request that a {@link RestServer} received or a {@link RestHarness} sent. */
public final class RestRequest extends RestMessage {
  private final String method;
  private final URI uri;
  private final List<String> apiKeys;

  /**
   * @param apiKeys names of headers and parameters that are known to hold credentials
   */
  RestRequest(String method, URI uri, HttpHeaders headers, Body body, List<String> apiKeys) {
    super(headers, body);
    this.method = method;
    this.uri = uri;
    this.apiKeys = apiKeys;
  }

  /** Returns the method, such as {@code GET}. */
  public String method() {
    return method;
  }

  /** Returns the target. For a server or a request function, it is only a path and a query. */
  public URI uri() {
    return uri;
  }

  /** Returns the values in the query. */
  public FormValues query() {
    return new FormValues("query", uri.getRawQuery());
  }

  /** In the target {@code //shop/orders}, {@link URI} takes "shop" for a host. */
  String rawPath() {
    return uri.isAbsolute() ? uri.getRawPath() : uri.toString().split("[?#]", 2)[0];
  }

  List<String> apiKeys() {
    return apiKeys;
  }

  @Override
  String startLine() {
    return method + " " + uri;
  }
}
