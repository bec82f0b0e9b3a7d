package dev.assay.web.internal.http;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads {@code Accept} and {@code Accept-Language} (RFC 9110, 12.4.2 and 12.5). */
public final class Preferences {
  // The grammar wants a leading zero, which HttpURLConnection has long left out.
  private static final Pattern QUALITY = Pattern.compile("0(\\.\\d*)?|\\.\\d+|1(\\.0*)?");
  private static final Pattern LANGUAGE = Pattern.compile("\\*|[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*+");

  private record Weighted<T>(T value, double quality) {}

  private Preferences() {}

  /** Returns the acceptable ranges, best first; of equal ones, the more specific first. */
  public static List<String> types(List<String> accept) {
    List<Weighted<MediaType>> ranges = ranges(accept);
    ranges.sort(Comparator.comparingInt(range -> -range.value().specificity()));
    return bestFirst(ranges).stream().map(MediaType::toString).toList();
  }

  /** Returns the offered type of the highest quality, and of equal ones the first. */
  public static Optional<String> choose(List<String> accept, List<String> offered) {
    List<Weighted<MediaType>> ranges = ranges(accept);
    List<Weighted<String>> weighted = new ArrayList<>();
    for (String offer : offered) {
      MediaType type = MediaType.of(offer);
      ranges.stream()
          .filter(range -> range.value().includes(type))
          .max(Comparator.comparingInt(range -> range.value().specificity()))
          .ifPresent(range -> weighted.add(new Weighted<>(offer, range.quality())));
    }
    return bestFirst(weighted).stream().findFirst();
  }

  public static List<String> languages(List<String> acceptLanguage) {
    List<Weighted<String>> languages = new ArrayList<>();
    for (String element : elements(acceptLanguage, "*")) {
      List<String> parts = MediaType.split(element, ';');
      if (LANGUAGE.matcher(parts.get(0)).matches()) {
        weigh(parts.get(0), MediaType.parameters(parts)).ifPresent(languages::add);
      }
    }
    return bestFirst(languages);
  }

  private static List<Weighted<MediaType>> ranges(List<String> accept) {
    List<Weighted<MediaType>> ranges = new ArrayList<>();
    for (String element : elements(accept, "*/*")) {
      MediaType.parse(element)
          .flatMap(range -> weigh(range, range.parameters()))
          .ifPresent(ranges::add);
    }
    return ranges;
  }

  private static List<String> elements(List<String> lines, String anything) {
    return MediaType.split(lines.isEmpty() ? anything : String.join(",", lines), ',');
  }

  /** Takes the weight out of the parameters; an element with a malformed one is dropped. */
  private static <T> Optional<Weighted<T>> weigh(T value, Map<String, String> parameters) {
    String quality = Optional.ofNullable(parameters.remove("q")).orElse("1");
    return QUALITY.matcher(quality).matches()
        ? Optional.of(new Weighted<>(value, Double.parseDouble(quality)))
        : Optional.empty();
  }

  private static <T> List<T> bestFirst(List<Weighted<T>> items) {
    return items.stream()
        .filter(item -> item.quality() > 0)
        .sorted(Comparator.comparingDouble(item -> -item.quality()))
        .map(Weighted::value)
        .toList();
  }
}
