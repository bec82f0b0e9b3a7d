package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Shows what the output looks like. {@code -Dgolden.update} rewrites the files; review the diff.
 */
class GoldenTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden");

  @TempDir Path folder;

  private static Workspace shop(Workspace workspace) {
    String header = "package com.shop; import dev.assay.annotations.*; import java.util.*;\n";
    return workspace
        .main(
            "com/shop/Order.java",
            header
                + """
                @GenerateAssertions
                public record Order(String id, Payment payment, List<Item> items,
                    java.math.BigDecimal total, boolean paid, Optional<String> note) {
                  public int lineCount() { return items.size(); }
                }
                """)
        .main(
            "com/shop/Item.java", header + "@GenerateAssertions public record Item(String sku) {}")
        .main(
            "com/shop/Page.java",
            header + "@GenerateAssertions public record Page<T extends Item>(List<T> rows) {}")
        .main(
            "com/shop/Payment.java",
            header
                + """
                @GenerateAssertions
                public sealed interface Payment { record Card(String digits) implements Payment {} }
                """)
        .test("com/shop/ShopTest.java", "package com.shop; class ShopTest {}");
  }

  @ParameterizedTest
  @EnumSource
  void theOutputIsTheSameOnEveryCompiler(Compiler compiler) throws IOException {
    Workspace shop = shop(new Workspace(folder, compiler)).build();

    for (String name : List.of("OrderAssert", "PageAssert", "PaymentAssert", "ShopCheck")) {
      String generated = Files.readString(shop.file("test-generated/com/shop/" + name + ".java"));
      Path golden = GOLDEN.resolve(name + ".java.txt");
      if (Boolean.getBoolean("golden.update") && compiler == Compiler.JAVAC) {
        Files.writeString(golden, generated);
      }
      assertThat(generated).as(name).isEqualTo(Files.readString(golden));
    }
  }

  @Test
  void twoRunsGiveIdenticalBytesWhateverTheOrderOfTheSources() throws IOException {
    Workspace first = shop(new Workspace(folder.resolve("first"))).build();
    Workspace second = shop(new Workspace(folder.resolve("second")));
    second
        .compileMain(
            "com/shop/Payment.java",
            "com/shop/Page.java",
            "com/shop/Order.java",
            "com/shop/Item.java")
        .assertClean();
    second.compileTests().assertClean();

    Map<String, String> generated = first.texts("test-generated");
    assertThat(generated).hasSize(11).isEqualTo(second.texts("test-generated"));
    assertThat(first.texts("main-classes/META-INF"))
        .isEqualTo(second.texts("main-classes/META-INF"));
  }

  @Test
  void theOutputNeedsOnlyJava11AndAssertJAndItsJavadocIsValid() throws IOException {
    Workspace workspace =
        new Workspace(folder)
            .testLibraries(Workspace.ASSERTJ.subList(0, 1))
            .options("--release", "11", "-Xdoclint:all,-missing")
            .test(
                "Jdk.java",
                "@dev.assay.annotations.GenerateAssertionsFor(types = java.util.Locale.class) class Jdk {}");
    workspace.compileTests().assertClean();

    assertThat(workspace.names("test-generated"))
        .contains("LocaleAssert.java", "JdkAssertions.java")
        .doesNotContain("JdkCheck.java");
  }
}
