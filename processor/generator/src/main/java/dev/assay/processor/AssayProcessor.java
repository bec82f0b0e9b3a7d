package dev.assay.processor;

import com.google.auto.service.AutoService;
import dev.assay.processor.internal.compiler.Compilation;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Generates AssertJ assertions for the types that {@code @GenerateAssertions} and
 * {@code @GenerateAssertionsFor} name.
 *
 * <p>In a compilation that cannot see AssertJ, it only checks the annotations and notes their types
 * in an index. The first compilation that can, usually that of the tests, gets the generated
 * classes. The option {@code -Aassay.verbose} prints what is left out of them, and why.
 */
@AutoService(Processor.class)
public final class AssayProcessor extends AbstractProcessor {
  private static final String VERBOSE = "assay.verbose";
  private static final String GRADLE_AGGREGATING = "org.gradle.annotation.processing.aggregating";

  private @Nullable Session session;
  private boolean onlyIndexes;

  /** Creates the processor. Compilers call this. */
  public AssayProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    onlyIndexes = new Compilation(environment, "").find(Compilation.OBJECT_ASSERT).isEmpty();
  }

  /** Returns {@code *}, because the tests that need the classes may hold no annotation at all. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedOptions() {
    // Generating depends on a resource of the class path, whose changes Gradle does not track.
    return onlyIndexes ? Set.of(VERBOSE, GRADLE_AGGREGATING) : Set.of(VERBOSE);
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (session == null) {
      boolean verbose =
          processingEnv.getOptions().containsKey(VERBOSE)
              && !"false".equalsIgnoreCase(processingEnv.getOptions().get(VERBOSE));
      session = new Session(processingEnv, round.getRootElements(), verbose);
    }
    session.process(round);
    // Claiming "*" would hide every annotation from the processors that follow.
    return false;
  }
}
