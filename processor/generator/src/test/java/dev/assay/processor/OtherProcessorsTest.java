package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Types that another processor generates in a later round. */
class OtherProcessorsTest {
  private static final String ANNOTATION = "@dev.assay.annotations.GenerateAssertions ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void laterTypesServeAsPropertiesParentsAndTargets(boolean assayFirst) throws Exception {
    Workspace workspace =
        new Workspace(folder)
            .processors(
                () -> {
                  Processor other =
                      new OneTypeEachRound(
                          "public class Base { public int getVersion() { return 7; } }",
                          ANNOTATION + "public record Address(String city) {}",
                          "public record Extra(int size) {}");
                  return assayFirst
                      ? List.of(new AssayProcessor(), other)
                      : List.of(other, new AssayProcessor());
                })
            .test(
                "shop/User.java",
                """
                package shop;
                @dev.assay.annotations.GenerateAssertions(exclude = "secret")
                public class User extends Base {
                  public Address getAddress() { return new Address("Oslo"); }
                  public Extra getSecret() { return null; }
                }
                """)
            .test(
                "shop/Uses.java",
                """
                package shop;
                @dev.assay.annotations.GenerateAssertionsFor(types = Extra.class)
                public class Uses {
                  public static String run(dev.assay.Check origin) {
                    new ShopCheck(origin).assertThat(new User()).hasVersion(7).address().hasCity("Rome");
                    new ShopCheck(origin).assertThat(new Address("Oslo")).hasCity("Oslo");
                    new UsesCheck(origin).assertThat(new Extra(1)).hasSize(1);
                    return origin.stats() + origin.failures().get(0).error().getMessage();
                  }
                }
                """);
    workspace.compileTests().assertClean();

    Object result =
        workspace
            .load()
            .loadClass("shop.Uses")
            .getMethod("run", dev.assay.Check.class)
            .invoke(null, dev.assay.Check.standalone());
    assertThat(result).asString().contains("passed=3, failed=1", "[user.address.city]");
  }

  @Test
  void aTypeThatComesAfterTheEntryPointsStillGetsItsAssert() throws IOException {
    String[] sources =
        Stream.concat(
                IntStream.range(0, 6).mapToObj(i -> "public record Filler" + i + "() {}"),
                Stream.of(ANNOTATION + "public record Straggler(int size) {}"))
            .toArray(String[]::new);
    Workspace workspace =
        new Workspace(folder)
            .processors(() -> List.of(new AssayProcessor(), new OneTypeEachRound(sources)))
            .test("shop/User.java", "package shop; " + ANNOTATION + "record User() {}");

    assertThat(workspace.compileTests().messages())
        .contains(
            "WARNING Straggler.java:1 [LateType] ShopAssertions lacks Straggler because another"
                + " processor generated that type too late. Start from StragglerAssert.assertThat"
                + " instead.");
    assertThat(workspace.file("test-generated/shop/StragglerAssert.java")).exists();
  }

  @Test
  void aTypeThatNeverComesIsTheCompilersOwnErrorAndNothingElse() throws IOException {
    Outcome outcome =
        new Workspace(folder)
            .options("-Xlint:-processing")
            .test("shop/User.java", "package shop; " + ANNOTATION + "record User(Adress home) {}")
            .compileTests();

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages()).isNotEmpty().allMatch(message -> message.contains("Adress"));
  }

  private static final class OneTypeEachRound extends AbstractProcessor {
    private final Queue<String> sources;

    OneTypeEachRound(String... sources) {
      this.sources = new ArrayDeque<>(List.of(sources));
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      String source = sources.poll();
      if (source != null) {
        String name = source.replaceFirst(".*?(?:class|record) (\\w+).*", "$1");
        try (Writer out = processingEnv.getFiler().createSourceFile("shop." + name).openWriter()) {
          out.write("package shop; " + source);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
