package dev.assay.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** The processor flows one way: discover, read, model, write. */
class ArchitectureTest {
  private static final JavaClasses PROCESSOR =
      new ClassFileImporter().importPaths(Workspace.locations(AssayProcessor.class));

  @Test
  void packagesHaveNoCycle() {
    slices().matching("dev.assay.(**)").should().beFreeOfCycles().check(PROCESSOR);
  }

  @Test
  void theModelAndTheWriterKnowNoCompiler() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.model", "..internal.write")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev\\.assay\\.processor\\.internal\\.(compiler|discover|read)\\..*"
                + "|javax\\.(?!lang\\.model\\.(SourceVersion|element\\.Modifier)).*")
        .check(PROCESSOR);
  }

  @Test
  void nothingBeforeTheWriterUsesIt() {
    noClasses()
        .that()
        .resideInAnyPackage("..internal.compiler", "..discover", "..read", "..internal.model")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.write")
        .check(PROCESSOR);
  }
}
