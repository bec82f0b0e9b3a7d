package dev.assay.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A project outside the checkout, with the README's pom, that uses all three parts. */
class ConsumerIT {

  private static final String COUNTS = "checks: 8 passed, 1 todo, 4 failed, 0 skipped in 5 tests";
  private static final String KEEP_GOING = "-Dmaven.test.failure.ignore";

  @TempDir Path folder;
  private OutsideProject project;
  private String pom;

  @BeforeEach
  void pasteTheReadmesPom() throws IOException {
    pom =
        Snippet.in(OutsideProject.checkout().resolve("README.md")).stream()
            .map(Snippet::text)
            .filter(text -> text.startsWith("<project"))
            .findFirst()
            .orElseThrow();
    project = new OutsideProject(folder).copy("consumer").write("pom.xml", pom);
  }

  private static void assertAllPartsWorked(String output, String counts) {
    assertThat(output)
        .contains(counts, "3 of 3 checks failed", "order.customer.name", "name: \"Ann\"")
        .contains("AllThreePartsTest.java:", "no cups yet", "-Dassay.replay=");
    // The JVM's own warnings start like this. Maven's libraries cause some, before the tests.
    assertThat(output.substring(Math.max(0, output.indexOf("T E S T S"))))
        .doesNotContainPattern("(?m)^WARNING|VM warning");
  }

  @Test
  void theReadmesPomWorksAndNothingReachesProduction() throws Exception {
    assertAllPartsWorked(project.mvn("package", KEEP_GOING).assertSucceeded(), COUNTS);

    try (JarFile jar = new JarFile(project.file("target/shop-1.0.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .containsExactlyInAnyOrder("com/shop/Order.class", "com/shop/Customer.class");
    }
    project.write(
        "src/main/Main.java",
        "class Main { public static void main(String[] a) { System.out.print(new com.shop.Customer(\"Ann\")); } }");
    assertThat(run("java", "-cp", "target/shop-1.0.jar", "src/main/Main.java"))
        .isEqualTo("Customer[name=Ann]");
    String dependencies = pom.substring(pom.lastIndexOf("<dependencies>"));
    assertThat(dependencies.split("<dependency>", -1))
        .filteredOn(text -> text.contains("artifactId"))
        .isNotEmpty()
        .allMatch(text -> text.contains("<scope>test<") || text.contains("<scope>provided<"));
  }

  @ParameterizedTest(name = "JUnit {0}, AssertJ {1}, JDK {2}")
  @CsvSource({"5.12.2, 3.25.3, 17", "6.1.3, 3.27.7, 17", "5.14.5, 3.27.7, 25", "6.1.3, 3.25.3, 25"})
  void worksAcrossVersions(String junit, String assertj, int jdk) throws Exception {
    project.javaHome(jdk(jdk)).write("pom.xml", withVersions(junit, assertj));

    assertAllPartsWorked(project.mvn("test", KEEP_GOING).assertSucceeded(), COUNTS);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource({
    "5.11.4, 3.27.7, Assay needs JUnit Jupiter 5.12 or later",
    "5.14.5, 3.24.2, Assay needs AssertJ 3.25 or later"
  })
  void anOlderVersionFailsAndSaysWhy(String junit, String assertj, String why) throws Exception {
    project.write("pom.xml", withVersions(junit, assertj));

    assertThat(project.mvn("test").assertFailed()).contains(why);
  }

  private String withVersions(String junit, String assertj) {
    String managed =
        "<dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId>"
            + "<version>%s</version></dependency>".formatted(assertj);
    assertThat(pom).containsOnlyOnce("5.14.5");
    return pom.replace("5.14.5", junit).replaceFirst("<dependencies>", "$0" + managed);
  }

  @Test
  void worksInANamedModuleWithAssertJOnTheModulePath() throws Exception {
    project
        .javaHome(installedJdk(25).orElse(Path.of(System.getProperty("java.home"))))
        .write(
            "src/main/java/module-info.java",
            "module com.shop { requires static dev.assay.annotations; }")
        .write(
            "src/test/java/module-info.java",
            """
            module com.shop {
              requires static dev.assay.annotations;
              requires dev.assay;
              requires dev.assay.actors;
              requires org.assertj.core;
              requires org.junit.jupiter.api;
              opens com.shop.checkout to org.junit.platform.commons;
            }
            """)
        .write(
            "src/test/java/com/shop/checkout/ModulesTest.java",
            """
            package com.shop.checkout;
            class ModulesTest {
              @org.junit.jupiter.api.Test
              void print() {
                System.out.println(getClass().getModule() + " " + dev.assay.Check.class.getModule()
                    + " " + org.assertj.core.api.Assert.class.getModule());
              }
            }
            """);

    String output = project.mvn("test", KEEP_GOING).assertSucceeded();

    assertThat(output).contains("module com.shop module dev.assay module org.assertj.core");
    assertAllPartsWorked(output, COUNTS.replace("5 tests", "6 tests"));
  }

  @ParameterizedTest(name = "Spring Boot {0}")
  @CsvSource({"3.5.16", "4.2.0"})
  void worksUnderSpringBootsBomBesideMockito(String boot) throws Exception {
    String mockito =
        "<dependency><groupId>org.mockito</groupId><artifactId>mockito-junit-jupiter</artifactId>"
            + "<scope>test</scope></dependency>";
    String bootPom =
        pom.replace("<groupId>org.junit</groupId>", "<groupId>org.springframework.boot</groupId>")
            .replace("junit-bom", "spring-boot-dependencies")
            .replace("5.14.5", boot)
            .replaceFirst("(?s)</dependencyManagement>.*?<dependencies>", "$0" + mockito);
    // By default Mockito loads an agent. The JVM's warning about that would hide one about us.
    String plugin = "src/test/resources/mockito-extensions/org.mockito.plugins.";
    project
        .copy("consumer-boot")
        .write("pom.xml", bootPom)
        .write(plugin + "MockMaker", "mock-maker-proxy")
        .write(plugin + "MemberAccessor", "member-accessor-reflection");

    assertAllPartsWorked(
        project.mvn("test", KEEP_GOING).assertSucceeded(),
        "checks: 9 passed, 2 todo, 4 failed, 0 skipped in 6 tests");
  }

  @Test
  void worksWithOnlyJavacAndTheConsoleLauncher() throws Exception {
    String annotations = jars("assay-annotations");
    String processor = jars("assay-processor|javapoet");
    String libraries =
        jars(
            "assay-(actors|extension)|assertj|asm-|java-diff-utils|junit-(jupiter|platform)|opentest4j|apiguardian|open-test-reporting");
    String classPath = "main" + File.pathSeparator + libraries;

    String compiled =
        run(
                "javac",
                "-d",
                "main",
                "-cp",
                annotations,
                "-processorpath",
                processor,
                "src/main/java/com/shop/Order.java",
                "src/main/java/com/shop/Customer.java")
            + run(
                "javac",
                "-d",
                "test",
                "-cp",
                classPath,
                "-processorpath",
                processor,
                "src/test/java/com/shop/checkout/AllThreePartsTest.java");
    String output =
        run(
            "java",
            "-cp",
            "test" + File.pathSeparator + classPath,
            "org.junit.platform.console.ConsoleLauncher",
            "execute",
            "--scan-classpath",
            "test");

    assertThat(compiled).isEmpty();
    assertAllPartsWorked(output, COUNTS);
  }

  private static String jars(String names) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(jar -> Path.of(jar).getFileName().toString().matches("(" + names + ").*\\.jar"))
        .collect(Collectors.joining(File.pathSeparator));
  }

  private String run(String tool, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }

  private static Path jdk(int feature) throws IOException {
    Optional<Path> home = installedJdk(feature);
    assumeTrue(home.isPresent(), "No JDK " + feature + " is installed beside the running one");
    return home.orElseThrow();
  }

  /** Package managers and SDKMAN! put their JDKs side by side. */
  private static Optional<Path> installedJdk(int feature) throws IOException {
    try (Stream<Path> homes = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      for (Path home : homes.sorted().toList()) {
        Path release = home.resolve("release");
        if (Files.isReadable(release)
            && Files.exists(home.resolve("lib/ct.sym"))
            && Files.readString(release).contains("JAVA_VERSION=\"" + feature)) {
          return Optional.of(home);
        }
      }
    }
    return Optional.empty();
  }
}
