package dev.assay.web;

import dev.assay.web.internal.http.UrlEncoding;
import dev.assay.web.internal.json.Text;
import java.util.List;
import org.assertj.core.api.AbstractAssert;

/**
 * Assertions on the requests that a {@link RestServer} has received so far, answered or not.
 *
 * <p>A target is a path, with or without the server's base path. If it has a query, those values
 * must be among the request's.
 */
public class RestServerAssert extends AbstractAssert<RestServerAssert, RestServer> {

  RestServerAssert(RestServer actual) {
    super(actual, RestServerAssert.class);
  }

  /** Verifies that at least one such request came. */
  public RestServerAssert hasReceived(String method, String target) {
    last(method, target);
    return myself;
  }

  /** Verifies that exactly that many such requests came; {@code times} may be 0. */
  public RestServerAssert hasReceived(String method, String target, int times) {
    if (times < 0) {
      throw new IllegalArgumentException("A count cannot be negative: " + times);
    }
    List<RestRequest> all = requests();
    int count = matching(all, method, target).size();
    if (count != times) {
      String unit = times == 1 ? " time" : " times";
      throw fail(method + " " + target + " " + times + unit + ", not " + count, all);
    }
    return myself;
  }

  /** Verifies that no request came. */
  public RestServerAssert hasReceivedNothing() {
    List<RestRequest> all = requests();
    if (!all.isEmpty()) {
      throw fail("no request", all);
    }
    return myself;
  }

  /** Navigates to the latest such request, and fails if there is none. */
  public RequestAssert lastRequest(String method, String target) {
    RequestAssert next = new RequestAssert(last(method, target));
    next.info.description(info.description());
    return next;
  }

  private RestRequest last(String method, String target) {
    List<RestRequest> all = requests();
    List<RestRequest> found = matching(all, method, target);
    if (found.isEmpty()) {
      throw fail(method + " " + target, all);
    }
    return found.get(found.size() - 1);
  }

  private List<RestRequest> requests() {
    isNotNull();
    return actual.requests();
  }

  private List<RestRequest> matching(List<RestRequest> all, String method, String target) {
    // With a count of 0, a request that could never match would pass for good.
    if (!method.matches("[a-zA-Z-]+") || !target.matches("/[^{}*?]*(\\?.*)?")) {
      throw new IllegalArgumentException(
          "Name a request by its method and a literal path, not \"" + method + " " + target + "\"");
    }
    String[] parts = target.split("\\?", 2);
    List<String> path = UrlEncoding.segments(parts[0]);
    FormValues query = new FormValues("query", parts.length == 2 ? parts[1] : null);
    return all.stream()
        .filter(request -> request.method().equalsIgnoreCase(method))
        .filter(request -> actual.isAddressedTo(request, path))
        .filter(request -> request.query().includes(query))
        .toList();
  }

  private AssertionError fail(String what, List<RestRequest> all) {
    Transcript transcript = new Transcript(List.of());
    List<String> lines = all.stream().map(each -> transcript.hide(each.startLine())).toList();
    return failure(
        "%s",
        "Expecting the server to receive "
            + transcript.hide(what)
            + (all.isEmpty() ? ". It received nothing." : ". It received:" + Text.listed(lines)));
  }
}
