package dev.assay.processor;

import dev.assay.processor.internal.model.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One file of {@code src/test/resources/cases}: some types, and uses of their assertions.
 *
 * <p>A line {@code --- Order.java} starts a main source in the case's own package, and {@code ---
 * test Holder.java} a test source. A folder before the name gives a subpackage. After {@code ---
 * uses}, a line {@code let} declares a field, {@code pass} is a chain that must hold, and {@code
 * fail} one that must not, with parts of its message after each {@code ==>}. A word after {@code
 * uses} names the entry points, if those are not the package's. Each public method of a test source
 * {@code Checks.java} is a test of its own.
 */
final class CaseFile {
  private static final String IMPORTS =
      "import dev.assay.annotations.*; import java.math.*; import java.time.*; import java.util.*;\n";

  /** One chain, and the parts of its failure; none if it passes. */
  record Use(String chain, List<String> failure) {}

  final String name;
  final List<Use> uses = new ArrayList<>();
  private final String packageName;
  private final List<String> sections;

  private CaseFile(Path file) throws IOException {
    name = file.getFileName().toString().replace(".txt", "");
    packageName = name.equals("default") ? "" : "cases." + name;
    List<String> all = List.of(Files.readString(file).split("(?m)^--- ", -1));
    sections = all.subList(1, all.size());
  }

  static List<CaseFile> all() throws IOException {
    List<CaseFile> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
      for (Path file : files.sorted().toList()) {
        cases.add(new CaseFile(file));
      }
    }
    return cases;
  }

  /** Returns the class whose methods {@code hard0()} and {@code soft0(Check)} run the first use. */
  String usesClass() {
    return packageName.isEmpty() ? "Uses" : packageName + ".Uses";
  }

  Optional<String> checksClass() {
    return sections.stream().anyMatch(section -> section.startsWith("test Checks.java"))
        ? Optional.of(packageName + ".Checks")
        : Optional.empty();
  }

  void addTo(Workspace workspace) {
    for (String section : sections) {
      List<String> head = List.of(section.lines().findFirst().orElseThrow().split(" ", -1));
      String body = section.substring(section.indexOf('\n') + 1);
      String last = head.get(head.size() - 1);
      if (head.get(0).equals("uses")) {
        String entry = head.size() > 1 ? last : Names.capitalize(name);
        add(workspace, "test", "Uses.java", usesSource(entry, body));
      } else {
        add(workspace, head.size() > 1 ? "test" : "main", last, body);
      }
    }
  }

  private void add(Workspace workspace, String set, String file, String body) {
    String path = packageName.isEmpty() ? file : packageName.replace('.', '/') + "/" + file;
    int slash = path.lastIndexOf('/');
    String header = slash < 0 ? "" : "package " + path.substring(0, slash).replace('/', '.') + ";";
    workspace.write(set + "/" + path, header + IMPORTS + body);
  }

  private String usesSource(String entry, String body) {
    StringBuilder source = new StringBuilder();
    source.append(
        "import org.assertj.core.api.Assertions; import org.assertj.core.api.Condition;\n");
    source.append("@SuppressWarnings({\"deprecation\", \"removal\"})\n");
    source.append("public class Uses {\n");
    for (String line :
        body.lines().filter(one -> !one.isBlank() && !one.startsWith("#")).toList()) {
      String rest = line.substring(line.indexOf(' ') + 1);
      if (line.startsWith("let ")) {
        source.append("static ").append(rest).append(";\n");
        continue;
      }
      List<String> parts = List.of(rest.split(" ==> ", -1));
      if (line.startsWith("pass ") == (parts.size() > 1)) {
        throw new IllegalArgumentException("A failing use, and only that, needs ==> in: " + line);
      }
      source.append(
          """
          public static void hard%1$d() { %2$sAssertions.%3$s; }
          public static void soft%1$d(dev.assay.Check check) { new %2$sCheck(check).%4$s; }
          """
              .formatted(
                  uses.size(),
                  entry,
                  parts.get(0).replaceFirst("^assertThat_", "assertThat"),
                  parts.get(0)));
      uses.add(new Use(parts.get(0), parts.subList(1, parts.size())));
    }
    return source.append("}\n").toString();
  }
}
