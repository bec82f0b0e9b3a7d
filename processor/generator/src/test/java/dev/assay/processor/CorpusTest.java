package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.javaparser.JavaParser;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.File;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Generates for every public type of real libraries, and compiles it all without a warning. */
@Execution(ExecutionMode.CONCURRENT)
class CorpusTest {
  @TempDir Path folder;

  @Test
  void modelContextProtocol() throws Exception {
    verify("mcp-core", Corpus.ofJarWith(McpSchema.class));
  }

  @Test
  void javaParser() throws Exception {
    verify("javaparser-core", Corpus.ofJarWith(JavaParser.class));
  }

  @Test
  void jdk() throws Exception {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> member : List.of(Instant.class, HttpClient.class, List.class)) {
      types.addAll(Corpus.ofJdkPackageWith(member));
    }
    verify("JDK", types);
  }

  private void verify(String corpus, List<Class<?>> types) throws Exception {
    Workspace workspace = generateFor(types);
    int total = 0;
    List<String> without = new ArrayList<>();
    try (URLClassLoader loader = workspace.load()) {
      Map<Class<?>, Class<?>> asserts = new HashMap<>();
      for (Method entry : loader.loadClass("corpus.AllAssertions").getDeclaredMethods()) {
        asserts.put(entry.getParameterTypes()[0], entry.getReturnType());
      }
      assertThat(types).hasSizeGreaterThan(100).isSubsetOf(asserts.keySet());

      for (Class<?> type : types) {
        Class<?> assertClass = asserts.get(type);
        Set<String> methods = methodNames(assertClass);
        String source =
            Files.readString(
                workspace.file("test-generated/corpus/" + assertClass.getSimpleName() + ".java"));
        for (Map.Entry<String, String> property : Corpus.properties(type).entrySet()) {
          total++;
          String word = property.getValue().toLowerCase(Locale.ROOT);
          // A method of the right name could belong to another member, so look for the call too.
          if (!(methods.contains("has" + word) || methods.contains("hasis" + word))
              || !source.contains("nonNullActual()." + property.getKey())) {
            without.add(type.getName() + "." + property.getKey());
            assertThat(source.substring(0, source.indexOf("\npublic class")))
                .as("the reason why %s.%s is left out", type.getName(), property.getKey())
                .contains("<li>" + property.getKey() + ": ");
          }
        }
      }
    }
    System.out.printf(
        "%s: %d types, %d of %d properties have methods%n",
        corpus, types.size(), total - without.size(), total);
    assertThat(without).hasSizeLessThanOrEqualTo(total / 100);
  }

  private Workspace generateFor(List<Class<?>> types) throws Exception {
    String packages =
        types.stream()
            .map(type -> '"' + type.getPackageName() + '"')
            .distinct()
            .collect(Collectors.joining(", "));
    Workspace workspace =
        new Workspace(folder)
            .libraries(
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .map(Path::of)
                    .filter(Files::exists)
                    .toList())
            .test(
                "corpus/All.java",
                """
                package corpus;
                @dev.assay.annotations.GenerateAssertionsFor(packages = {%s})
                class All {}
                """
                    .formatted(packages));
    workspace.compileTests().assertClean();
    return workspace;
  }

  private static Set<String> methodNames(Class<?> assertClass) {
    return Stream.of(assertClass.getDeclaredMethods())
        .map(method -> method.getName().replaceAll("_+$", "").toLowerCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }
}
