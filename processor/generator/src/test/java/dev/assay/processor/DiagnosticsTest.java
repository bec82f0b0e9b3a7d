package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Pins each message by kind, line and text. */
class DiagnosticsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyMistakeOnATypeIsReportedInTheMainCompilation(Compiler compiler) throws IOException {
    new Workspace(folder, compiler)
        .main(
            "shop/Shop.java",
            """
            package shop;
            import dev.assay.annotations.GenerateAssertions;
            public class Shop {
              @GenerateAssertions private class Secret {}
              private static class Vault {
                @GenerateAssertions public class Key {}
              }
              @GenerateAssertions(exclude = "pasword") class User { String name, password; }
              @GenerateAssertions(include = "close") class Door { void close() {} }
              @GenerateAssertions(name = "a.b") class Dotted {}
              @GenerateAssertions(name = "Shop") class Copy {}
              @GenerateAssertions record Fine() {}
            }
            """)
        .compileMain()
        .assertFailedWith(
            "ERROR Shop.java:4 [PrivateType] Cannot generate assertions for Secret because it is"
                + " private. Make it package-private, or remove @GenerateAssertions.",
            "ERROR Shop.java:6 [PrivateType] Cannot generate assertions for Key because Vault is"
                + " private. Make it package-private, or remove @GenerateAssertions.",
            "ERROR Shop.java:8 [UnknownExclude] User has no property \"pasword\" to exclude."
                + " Use one of: name, password.",
            "ERROR Shop.java:9 [UnknownInclude] Door has no method close() to include. Name an"
                + " instance method that is not private, takes no arguments and returns a value.",
            "ERROR Shop.java:10 [InvalidName] \"a.b\" cannot be the name of a class."
                + " Give a simple name, such as ShopDottedAssert.",
            "ERROR Shop.java:11 [NameTaken] Cannot name the assert class Shop because its package"
                + " already has that name. Choose another.");
  }

  @ParameterizedTest
  @EnumSource
  void mistakesOnAHolderDoNotStopItsOtherTypes(Compiler compiler) throws IOException {
    Workspace workspace =
        new Workspace(folder, compiler)
            .test(
                "shop/Holders.java",
                """
                package shop;
                import dev.assay.annotations.GenerateAssertionsFor;
                class Holders {
                  @GenerateAssertionsFor static class Empty {}
                  @GenerateAssertionsFor(types = {int[].class, java.util.UUID.class}) static class Ids {}
                  @GenerateAssertionsFor(packages = "com.nowhere.*") static class Typo {}
                  @GenerateAssertionsFor(types = Hidden.class) static class Nosy {}
                  private static class Hidden {}
                  void use(IdsCheck check) {}
                }
                """);

    workspace
        .compileTests()
        .assertFailedWith(
            "ERROR Holders.java:4 [EmptyHolder] @GenerateAssertionsFor on Empty names nothing."
                + " Give it types or packages.",
            "ERROR Holders.java:5 [UnsupportedType] Cannot generate assertions for int[] because it"
                + " is not a class, record, enum or interface. Remove it from types.",
            "ERROR Holders.java:6 [EmptyPackage] Package \"com.nowhere.*\" has no type that Typo can"
                + " access. Check the name and the dependencies; subpackages must be listed one by"
                + " one.",
            "ERROR Holders.java:7 [InaccessibleType] Cannot generate assertions for"
                + " shop.Holders.Hidden because the holder's package cannot access it. Make it"
                + " public, or move the holder into its package.");
    assertThat(workspace.file("test-generated/shop/UUIDAssert.java")).exists();
  }

  @Test
  void aLocalTypeIsNotSilentlyIgnored() throws IOException {
    new Workspace(folder)
        .main(
            "Shop.java",
            """
            import dev.assay.annotations.*;
            class Shop {
              void open() {
                @GenerateAssertions record Till() {}
              }
            }
            """)
        .compileMain()
        .assertFailedWith(
            "ERROR Shop.java:4 [LocalType] @GenerateAssertions has no effect on Till because it is"
                + " declared inside a method or an initializer. Make it a top-level or member type.");
  }

  @ParameterizedTest
  @EnumSource
  void aValueOfTheWrongTypeIsACompileError(Compiler compiler) throws IOException {
    Outcome outcome =
        new Workspace(folder, compiler)
            .test(
                "shop/Order.java",
                """
                package shop;
                @dev.assay.annotations.GenerateAssertions
                record Order(java.math.BigDecimal total) {
                  void use() { OrderAssert.assertThat(this).hasTotal("text"); }
                }
                """)
            .compileTests();

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages().get(0))
        .startsWith("ERROR Order.java:4 ")
        .contains("String", "BigDecimal");
  }

  @Test
  void whatIsLeftOutIsInTheJavadocAndInVerboseNotes() throws IOException {
    Workspace workspace =
        new Workspace(folder)
            .options("-Aassay.verbose")
            .test(
                "User.java",
                """
                @dev.assay.annotations.GenerateAssertions(exclude = "password")
                record User(String id, String password) {
                  String getId() { return id; }
                  int increment() { return 1; }
                }
                """);

    assertThat(workspace.compileTests().messages())
        .containsExactlyInAnyOrder(
            "NOTE User.java:1 [LeftOut] UserAssert: getId() is left out: same property as id().",
            "NOTE User.java:1 [LeftOut] UserAssert: password() is left out: named in exclude.",
            "NOTE User.java:1 [LeftOut] UserAssert: increment() is left out: not an accessor,"
                + " unless named in include.");
    assertThat(workspace.file("test-generated/UserAssert.java"))
        .content()
        .contains(
            """
             * <ul>
             *   <li>getId(): same property as id()
             *   <li>increment(): not an accessor, unless named in include
             *   <li>password(): named in exclude
             * </ul>
            """);
  }

  @Test
  void aLibrarysMissingDependencyCostsOnlyWhatNeedsIt() throws IOException {
    Workspace workspace =
        new Workspace(folder)
            .options("-Aassay.verbose")
            .main("lib/Extra.java", "package lib; public class Extra {}")
            .main("lib/Plugin.java", "package lib; public class Plugin extends Extra {}")
            .main(
                "lib/Core.java",
                "package lib; public record Core(int id, Extra extra, Plugin plugin) {}");
    workspace.compileMain().assertClean();
    Files.delete(workspace.file("main-classes/lib/Extra.class"));

    Outcome wholePackage = workspace.test("Lib.java", holder("packages = \"lib\"")).compileTests();
    assertThat(wholePackage.succeeded()).as("%s", wholePackage).isTrue();
    assertThat(wholePackage.messages())
        .containsExactlyInAnyOrder(
            "NOTE Lib.java:1 [LeftOut] lib: lib.Plugin is left out: the compiler cannot find lib.Extra.",
            "NOTE Lib.java:1 [LeftOut] CoreAssert: extra() is left out: the compiler cannot find lib.Extra.",
            "NOTE Lib.java:1 [LeftOut] CoreAssert: plugin() is left out: the compiler cannot find lib.Extra.");

    workspace
        .test("Lib.java", holder("types = lib.Plugin.class"))
        .compileTests()
        .assertFailedWith(
            "ERROR Lib.java:1 [MissingType] Cannot generate assertions for lib.Plugin because the"
                + " compiler cannot find lib.Extra. Add the dependency that has it.");
  }

  @Test
  void anIndexOfAnotherFormatIsRefused() throws IOException {
    new Workspace(folder)
        .write("main-classes/META-INF/assay/pending", "assay-index 2\nshop.Order\n")
        .test("Empty.java", "class Empty {}")
        .compileTests()
        .assertFailedWith(
            "ERROR [UnreadableIndex] Cannot read META-INF/assay/pending because it does not start"
                + " with \"assay-index 1\". Rebuild the main sources from clean, with the same"
                + " version of assay-processor as the tests.");
  }

  @Test
  void aClassWithTheNameOfASupportClassIsReported() throws IOException {
    Outcome outcome =
        new Workspace(folder)
            .test(
                "AssayProperty.java",
                "@dev.assay.annotations.GenerateAssertions class AssayProperty {}")
            .compileTests();

    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages())
        .last(STRING)
        .startsWith("ERROR [CannotWrite] Cannot write AssayProperty: ")
        .endsWith(". Free that name or folder, and build again.");
  }

  @Test
  void aCrashOnOneTypeIsAnErrorAndTheOthersAreStillGenerated() throws IOException {
    Workspace workspace =
        new Workspace(folder)
            .processors(() -> List.of(assayWithAFilerThatBreaksOn("LocaleAssert")))
            .test("Lib.java", holder("types = {java.util.Locale.class, java.util.UUID.class}"));

    assertThat(workspace.compileTests().messages())
        .filteredOn(message -> message.contains("[InternalError]"))
        .singleElement(STRING)
        .startsWith(
            "ERROR [InternalError] Assay's processor failed on LocaleAssert. Please report this,"
                + " and leave the type out meanwhile.")
        .contains("IllegalStateException: broken");
    assertThat(workspace.file("test-generated/UUIDAssert.java")).exists();
  }

  /** Wraps the compiler's environment, as Gradle and IDEs do. */
  private static Processor assayWithAFilerThatBreaksOn(String file) {
    Processor assay = new AssayProcessor();
    return proxy(
        Processor.class,
        (unused, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(assay, breakingOn(file, (ProcessingEnvironment) arguments[0]))
                : method.invoke(assay, arguments));
  }

  private static ProcessingEnvironment breakingOn(String file, ProcessingEnvironment real) {
    Filer filer =
        proxy(
            Filer.class,
            (unused, method, arguments) -> {
              if (file.equals(arguments[0])) {
                throw new IllegalStateException("broken");
              }
              return method.invoke(real.getFiler(), arguments);
            });
    return proxy(
        ProcessingEnvironment.class,
        (unused, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    ClassLoader loader = DiagnosticsTest.class.getClassLoader();
    return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, handler));
  }

  private static String holder(String attributes) {
    return "@dev.assay.annotations.GenerateAssertionsFor(" + attributes + ") class Lib {}";
  }
}
