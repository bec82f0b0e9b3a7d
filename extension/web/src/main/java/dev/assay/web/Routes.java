package dev.assay.web;

import dev.assay.etc.Etc;
import dev.assay.web.Handler.Next;
import dev.assay.web.internal.http.UrlEncoding;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A server's handlers, and which of them a request goes through. */
final class Routes {
  private static final Set<String> STANDARD_METHODS =
      Set.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "CONNECT");

  /**
   * @param identity tells two registrations of one handler apart
   */
  private record Entry(
      @Nullable String method, List<String> route, Handler handler, Object identity) {
    boolean covers(List<String> path) {
      return path.size() <= 3 && startsWith(path, route);
    }
  }

  private final List<Entry> entries = new CopyOnWriteArrayList<>();
  private final List<String> base;
  private final List<String> defaultRoute;

  Routes(Etc etc) {
    base = UrlEncoding.segments(etc.valueAsString("rest/base-path", "/"));
    defaultRoute = etc.valueAs("rest/default-route", List.of(), Routes::route);
  }

  /** Returns the encoded base path, with a slash at each end. */
  String basePath() {
    return base.stream()
        .map(segment -> UrlEncoding.encode(segment) + "/")
        .collect(Collectors.joining("", "/", ""));
  }

  private static List<String> route(String route) {
    List<String> segments = UrlEncoding.segments(route);
    if (!route.matches("(/[^/?#{}*]+){2,3}/?")) {
      throw new IllegalArgumentException(
          "A route is /domain/resource, which takes any id, or /domain/resource/id, not " + route);
    }
    return segments;
  }

  RestServer.Registration add(@Nullable String method, String route, Handler handler) {
    Entry entry = new Entry(method, route(route), Objects.requireNonNull(handler), new Object());
    entries.add(entry);
    return () -> entries.remove(entry);
  }

  /** Returns what follows the base path, or the default route if nothing does. */
  Optional<List<String>> pathOf(RestRequest request) {
    List<String> path = UrlEncoding.segments(request.rawPath());
    if (!startsWith(path, base) || path.contains("")) {
      return Optional.empty();
    }
    return Optional.of(
        path.size() == base.size() ? defaultRoute : path.subList(base.size(), path.size()));
  }

  private static boolean startsWith(List<String> path, List<String> prefix) {
    return path.size() >= prefix.size() && path.subList(0, prefix.size()).equals(prefix);
  }

  /** Runs the handlers, and answers itself if the route has none for the method. */
  RestResponse answer(RestRequest request) throws Exception {
    List<String> path = pathOf(request).orElse(List.of());
    List<Entry> route = entries.stream().filter(entry -> entry.covers(path)).toList();
    Set<String> methods = new TreeSet<>();
    route.stream().map(Entry::method).filter(Objects::nonNull).forEach(methods::add);
    boolean headAsGet = request.method().equals("HEAD") && !methods.contains("HEAD");
    String method = headAsGet ? "GET" : request.method();

    Job job = new Job(request, path.size() == 3 ? path.get(2) : null);
    boolean stopped = run(route, method, job);
    if (!job.isAnswered()) {
      if (stopped || methods.contains(method)) {
        throw new IllegalStateException("The handlers ended without an answer");
      }
      refuse(job, methods);
    }
    if (job.answeredStatus() == 405) {
      methods.remove(method);
      job.defaultHeader("Allow", allow(methods));
    }
    return job.response();
  }

  private static boolean run(List<Entry> route, String method, Job job) throws Exception {
    for (Entry entry : route) {
      if (entry.method() == null || entry.method().equals(method)) {
        Next next = Objects.requireNonNull(entry.handler().handle(job), "A handler returned null");
        if (next == Next.STOP) {
          return true;
        }
      }
    }
    return false;
  }

  private static void refuse(Job job, Set<String> methods) {
    String method = job.request().method();
    if (!STANDARD_METHODS.contains(method)) {
      job.failure(501, "The method is unknown");
    } else if (methods.isEmpty()) {
      job.failure(404, "No handler for " + job.request().rawPath());
    } else if (method.equals("OPTIONS")) {
      job.header("Allow", allow(methods)).status(204);
    } else {
      job.failure(405, method + " is not allowed here");
    }
  }

  private static String allow(Set<String> handled) {
    Set<String> methods = new TreeSet<>(handled);
    if (methods.contains("GET")) {
      methods.add("HEAD");
    }
    methods.add("OPTIONS");
    return String.join(", ", methods);
  }
}
