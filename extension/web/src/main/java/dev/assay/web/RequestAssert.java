package dev.assay.web;

import dev.assay.web.internal.http.Secrets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assertions on a request that a {@link RestServer} received. */
public class RequestAssert extends RestMessageAssert<RequestAssert, RestRequest> {

  RequestAssert(@Nullable RestRequest actual) {
    super(actual, RequestAssert.class);
  }

  @Override
  RestMessage message(RestRequest request) {
    return request;
  }

  @Override
  Transcript transcript(RestRequest request) {
    return new Transcript(List.of(request));
  }

  /** Verifies that the value, decoded, is one of the query parameter's. */
  public RequestAssert hasQueryValue(String name, String value) {
    if (!present().query().all(name).contains(value)) {
      boolean secret = transcript(actual).secrets().isSecret(name);
      throw fail(name + "=" + (secret ? Secrets.MASK : value) + " in the query");
    }
    return myself;
  }
}
