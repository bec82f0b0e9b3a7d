package dev.assay.builds;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layering of all published artifacts, and what they make public. */
class ArchitectureTest {

  private static JavaClasses published;

  @BeforeAll
  static void importThePublishedArtifacts() throws IOException {
    List<Path> folders = new ArrayList<>();
    for (String group : List.of("extension", "processor")) {
      try (Stream<Path> modules = Files.list(Path.of("../..", group))) {
        modules.forEach(module -> folders.add(module.resolve("target/classes")));
      }
    }
    assertThat(folders).as("built by mvn verify").allMatch(Files::isDirectory);
    published = new ClassFileImporter().importPaths(folders);
  }

  @Test
  void noPackagesFormACycle() {
    SliceAssignment byPackage =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return SliceIdentifier.of(type.getPackageName());
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };

    slices().assignedFrom(byPackage).should().beFreeOfCycles().check(published);
  }

  @ParameterizedTest(name = "{0} uses only {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          internal.intercept           | internal.ledger internal.layout internal.explain internal.reflect
          internal.ledger              | internal.layout
          internal.layout              | internal.explain
          internal.explain             | internal.opaque internal.equality
          internal.report              | internal.ledger internal.settings internal.explain
          internal.schedule            | internal.ledger internal.settings internal.explain internal.reflect harness fixture actors
          processor.internal.discover  | processor.internal.compiler processor.internal.model
          processor.internal.read      | processor.internal.discover processor.internal.compiler processor.internal.model
          processor.internal.write     | processor.internal.model
          processor.internal.model     | processor.internal.model
          """)
  void dependenciesPointOneWay(String layer, String below) {
    String[] allowed =
        Stream.of((layer + " " + below).split(" ", -1))
            .map(name -> "dev.assay." + name + "..")
            .toArray(String[]::new);

    noClasses()
        .that()
        .resideInAPackage(allowed[0])
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAPackage("dev.assay..")
                .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
        .check(published);
  }

  @Test
  void theProcessorsModelAndWriterKnowNoCompilerTypes() {
    noClasses()
        .that()
        .resideInAnyPackage("..processor.internal.model..", "..processor.internal.write..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("javax\\.(?!lang\\.model\\.(SourceVersion|element\\.Modifier)).*")
        .check(published);
  }

  @Test
  void whatProductionCodeUsesNeedsOnlyTheJdk() {
    String[] production = {"dev.assay.actors..", "dev.assay.annotations.."};

    classes()
        .that()
        .resideInAnyPackage(production)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(production[0], production[1], "java..", "org.jspecify..")
        .check(published);
  }

  @Test
  void noPublicSignatureNamesAnInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : publicTypes()) {
      Stream.concat(type.getRawInterfaces().stream(), type.getRawSuperclass().stream())
          .filter(ArchitectureTest::isInternal)
          .forEach(supertype -> leaks.add(type.getName() + " extends " + supertype.getName()));
      for (JavaMember member : type.getMembers()) {
        if (isVisible(member.getModifiers())
            && member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal)) {
          leaks.add(member.getFullName());
        }
      }
    }

    assertThat(leaks).isEmpty();
  }

  /** A public type must keep working for good, so adding one is a decision and not an accident. */
  @Test
  void thePublicTypesAreTheListedOnes() throws IOException {
    assertThat(publicTypes().stream().map(JavaClass::getName).sorted())
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/resources/public-types.txt")));
  }

  private static List<JavaClass> publicTypes() {
    return published.stream().filter(type -> isPublic(type) && !isInternal(type)).toList();
  }

  private static boolean isPublic(JavaClass type) {
    return isVisible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isPublic).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("dev\\.assay.*\\.internal(\\..*)?");
  }
}
