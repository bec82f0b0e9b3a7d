package dev.assay.web;

import java.util.List;

/** A request and the response to it. */
public final class Exchange {
  private final RestRequest request;
  private final RestResponse response;

  Exchange(RestRequest request, RestResponse response) {
    this.request = request;
    this.response = response;
  }

  /** Returns the request as it was sent. */
  public RestRequest request() {
    return request;
  }

  /** Returns the response. */
  public RestResponse response() {
    return response;
  }

  Transcript transcript() {
    return new Transcript(List.of(request, response));
  }

  /** Returns both as failures show them: shortened, and with credentials masked. */
  @Override
  public String toString() {
    return transcript().toString();
  }
}
