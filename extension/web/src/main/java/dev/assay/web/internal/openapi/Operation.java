package dev.assay.web.internal.openapi;

import dev.assay.web.internal.http.UrlEncoding;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One operation of a description.
 *
 * @param template the path, such as <code>/orders/{id}</code>
 * @param apiKeys the names of the parameters that hold credentials
 */
public record Operation(
    String id,
    String method,
    String template,
    List<Parameter> parameters,
    List<String> apiKeys,
    RequestBody requestBody,
    Responses responses) {

  private static final Pattern PLACEHOLDER_OR_UNSAFE =
      Pattern.compile("\\{([^}]+)}|[^-\\w/.~!$&'()*+,;=:@%]");

  /** Fills the template with the written values of the path parameters. */
  public String path(Map<Parameter, String> written) {
    return PLACEHOLDER_OR_UNSAFE
        .matcher(template)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? UrlEncoding.encode(found.group())
                        : pathValue(found.group(1), written)));
  }

  private String pathValue(String name, Map<Parameter, String> written) {
    String value = written.getOrDefault(parameter("path:" + name), "");
    // Each of these would address another resource than the operation's.
    if (List.of("", ".", "..").contains(value)) {
      throw new IllegalArgumentException(
          id + " needs the path parameter " + name + ", other than empty, . or ..");
    }
    return value;
  }

  /** Finds a parameter by its name, or by {@code query:name} where the name is used twice. */
  public Parameter parameter(String name) {
    List<Parameter> found = parameters.stream().filter(each -> each.isCalled(name)).toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new IllegalArgumentException(
        found.isEmpty()
            ? "%s has no parameter \"%s\" (header(..) sets any header). It has: %s"
                .formatted(id, name, parameters.stream().map(Parameter::name).toList())
            : "%s has several parameters \"%s\". Name one of: %s"
                .formatted(id, name, found.stream().map(Parameter::id).toList()));
  }
}
