package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How one compilation hands types to the next, also when only some files are compiled again. */
class RecompileTest {
  private static final String INDEX = "main-classes/META-INF/assay/pending";
  private static final String ASSERTIONS = "test-generated/shop/ShopAssertions.java";

  @TempDir Path folder;

  private Workspace shop(Path root) {
    return new Workspace(root)
        .main("shop/Order.java", annotated("Order(Item item)"))
        .main("shop/Item.java", annotated("Item(String sku)"))
        .test("shop/ShopTest.java", "package shop; class ShopTest { ShopCheck check; }");
  }

  private static String annotated(String header) {
    return "package shop; @dev.assay.annotations.GenerateAssertions public record "
        + header
        + " {}";
  }

  @Test
  void productionGetsNothingButTheIndex() throws IOException {
    Workspace shop = shop(folder);
    shop.compileMain().assertClean();

    assertThat(shop.names("main-generated")).isEmpty();
    assertThat(shop.names("main-classes"))
        .containsExactly("META-INF/assay/pending", "shop/Item.class", "shop/Order.class");
    assertThat(shop.file(INDEX)).hasContent("assay-index 1\nshop.Item\nshop.Order\n");
  }

  @Test
  void aModuleWithoutAnnotationsGetsNothingAtAll() throws IOException {
    Workspace plain = new Workspace(folder).main("Plain.java", "class Plain {}");
    plain.compileMain().assertClean();

    assertThat(plain.names("main-classes")).containsExactly("Plain.class");
  }

  @Test
  void aPartialRecompileKeepsTheOtherTypesAndDropsStaleOnes() throws IOException {
    Workspace shop = shop(folder).main("shop/Coupon.java", annotated("Coupon()")).build();

    shop.main("shop/Item.java", "package shop; public record Item(String sku) {}");
    shop.main("shop/Gift.java", annotated("Gift()"));
    shop.compileMain("shop/Item.java", "shop/Gift.java").assertClean();
    assertThat(shop.file(INDEX)).hasContent("assay-index 1\nshop.Coupon\nshop.Gift\nshop.Order\n");

    Files.delete(shop.file("main-classes/shop/Coupon.class"));
    recompileTests(shop);
    assertThat(shop.file(ASSERTIONS))
        .content()
        .contains("(Order actual)", "(Gift actual)")
        .doesNotContain("Item", "Coupon");
  }

  @Test
  void aPartialRecompileOfTheTestsKeepsTheirOwnTypes() throws IOException {
    Workspace shop = shop(folder).test("shop/Fixture.java", annotated("Fixture()")).build();
    Map<String, String> first = shop.texts("test-generated");

    recompileTests(shop, "shop/ShopTest.java");

    assertThat(shop.texts("test-generated")).isEqualTo(first);
    assertThat(shop.file(ASSERTIONS)).content().contains("(Fixture actual)", "(Order actual)");
  }

  @Test
  void mainCodeThatSeesAssertJGetsTheAssertsAndTheTestsAddTheCheck() throws IOException {
    Workspace shop = shop(folder).libraries(Workspace.ASSERTJ).build();
    recompileTests(shop);

    assertThat(shop.names("main-generated"))
        .contains("shop/OrderAssert.java", "shop/ShopAssertions.java")
        .doesNotContain("shop/ShopCheck.java");
    assertThat(shop.names("test-generated")).containsExactly("shop/ShopCheck.java");
  }

  @Test
  void theTypesOfADependencyAreNotTakenForTheModulesOwn() throws IOException {
    Workspace domain = shop(folder.resolve("domain"));
    domain.compileMain().assertClean();

    Workspace app =
        new Workspace(folder.resolve("app"))
            .libraries(List.of(domain.file("main-classes")))
            .main("App.java", "class App {}")
            .test("AppTest.java", "class AppTest {}")
            .build();

    assertThat(app.names("test-generated")).isEmpty();
  }

  @Test
  void generatedFilesThatComeBackAsSourcesAreKeptOrReported() throws IOException {
    Workspace shop = shop(folder).build();
    String[] withGenerated =
        shop.names("test-generated").stream()
            .map(name -> shop.file("test-generated/" + name).toString())
            .toArray(String[]::new);
    shop.compileTests(withGenerated).assertClean();

    shop.main("shop/Item.java", annotated("Item(String sku, int size)"))
        .compileMain()
        .assertClean();

    assertThat(shop.compileTests(withGenerated).messages())
        .contains(
            "WARNING [StaleSource] shop.ItemAssert is out of date, and cannot be generated again"
                + " because the build passes it to the compiler as a source. Delete the generated"
                + " sources, and build again.");
  }

  @Test
  void onlyTheCompilationThatIndexesIsIncrementalUnderGradle() throws IOException {
    AssayProcessor main = new AssayProcessor();
    AssayProcessor tests = new AssayProcessor();
    Workspace shop = shop(folder);
    shop.processors(() -> List.of(main)).compileMain().assertClean();
    shop.processors(() -> List.of(tests)).compileTests().assertClean();

    assertThat(main.getSupportedOptions()).contains("org.gradle.annotation.processing.aggregating");
    assertThat(tests.getSupportedOptions()).containsExactly("assay.verbose");
  }

  /** javac's processing lint objects to any processor that replaces a class of an earlier build. */
  private static void recompileTests(Workspace workspace, String... only) throws IOException {
    workspace.options("-Xlint:-processing").compileTests(only).assertClean();
  }
}
