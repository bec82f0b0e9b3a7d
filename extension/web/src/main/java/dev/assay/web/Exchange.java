package dev.assay.web;

import java.util.List;

/** A request and the response to it. */
public record Exchange(RestRequest request, RestResponse response) {

  Transcript transcript() {
    return new Transcript(List.of(request, response));
  }

  /** Returns both as failures show them: shortened, and with credentials masked. */
  @Override
  public String toString() {
    return transcript().toString();
  }
}
