package dev.assay.web;

import org.jspecify.annotations.Nullable;

/**
 * Assertions on an HTTP response. A failure shows the request too.
 *
 * <pre>{@code
 * check.on(assertThatResponse(response)).hasStatus(200).json().hasEntry("id", "A-1");
 * }</pre>
 */
public class ResponseAssert extends RestMessageAssert<ResponseAssert, Exchange> {

  ResponseAssert(@Nullable Exchange actual) {
    super(actual, ResponseAssert.class);
  }

  @Override
  RestMessage message(Exchange exchange) {
    return exchange.response();
  }

  @Override
  Transcript transcript(Exchange exchange) {
    return exchange.transcript();
  }

  /** Verifies the status code. */
  public ResponseAssert hasStatus(int status) {
    return expect(
        RestResponse.valid(status) == status(), "the status " + status + ", but it is " + status());
  }

  /** Verifies that the status is from 200 to 299. */
  public ResponseAssert isSuccessful() {
    return expect(status() / 100 == 2, "a 2xx status, but it is " + status());
  }

  private int status() {
    return present().response().status();
  }
}
