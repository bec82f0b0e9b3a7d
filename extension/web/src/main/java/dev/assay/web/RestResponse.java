package dev.assay.web;

import dev.assay.web.internal.http.HeaderLines;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;

/** A response that a {@link RestHarness} received. */
public final class RestResponse extends RestMessage {
  private final int status;

  RestResponse(int status, HttpHeaders headers, Body body) {
    super(headers, body);
    this.status = status;
  }

  /**
   * Makes the result of a {@link RestHarness.RequestFunction}.
   *
   * @throws IllegalArgumentException if the status is not from 100 to 599
   */
  public static RestResponse of(int status, Map<String, List<String>> headers, byte[] body) {
    return new RestResponse(valid(status), HeaderLines.headers(headers), Body.of(body.clone()));
  }

  static int valid(int status) {
    if (status < 100 || status > 599) {
      throw new IllegalArgumentException("An HTTP status is from 100 to 599, not " + status);
    }
    return status;
  }

  /** Returns the status code. */
  public int status() {
    return status;
  }

  @Override
  String startLine() {
    return Integer.toString(status);
  }
}
