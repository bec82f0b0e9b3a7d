package dev.assay.processor;

import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.compiler.Finding;
import dev.assay.processor.internal.discover.ClassNames;
import dev.assay.processor.internal.discover.Index;
import dev.assay.processor.internal.discover.LocalTypes;
import dev.assay.processor.internal.discover.Plan;
import dev.assay.processor.internal.discover.Planner;
import dev.assay.processor.internal.read.AssertReader;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** One run of the compiler. Between rounds it remembers names, never elements. */
final class Session {
  private final ProcessingEnvironment environment;
  private final boolean verbose;
  private final String moduleName;
  private final boolean generating;
  private final Index index;
  private final Output output;
  private final ClassNames classNames = new ClassNames();
  private final LocalTypes localTypes = new LocalTypes();
  private final Set<String> triggers = new TreeSet<>();
  private final Set<Finding> findings = new LinkedHashSet<>();

  Session(ProcessingEnvironment environment, Set<? extends Element> sources, boolean verbose) {
    this.environment = environment;
    this.verbose = verbose;
    moduleName =
        sources.stream().findFirst().map(new Compilation(environment, "")::moduleOf).orElse("");
    generating =
        new Compilation(environment, moduleName).find(Compilation.OBJECT_ASSERT).isPresent();
    index = new Index(environment.getFiler(), moduleName, generating);
    output = new Output(environment.getFiler(), findings);
    triggers.addAll(index.toGenerate());
    triggers.addAll(index.generatedUpstream());
  }

  void process(RoundEnvironment round) {
    Compilation compilation = new Compilation(environment, moduleName);
    try {
      advance(compilation, round);
    } catch (RuntimeException | StackOverflowError e) {
      findings.add(Finding.crash("this compilation", e));
    }
    if (round.processingOver()) {
      findings.addAll(index.findings());
      findings.stream()
          .filter(finding -> verbose || finding.kind() != Diagnostic.Kind.NOTE)
          .forEach(finding -> finding.print(environment.getMessager(), compilation));
      localTypes.print();
    }
  }

  private void advance(Compilation compilation, RoundEnvironment round) {
    List<TypeElement> foreign =
        ElementFilter.typesIn(round.getRootElements()).stream()
            .filter(root -> !output.wrote(Compilation.nameOf(root)))
            .toList();
    foreign.forEach(this::noteSource);
    localTypes.scan(environment, foreign);
    // When a generated class turns out to be one that a signature names, ECJ starts over and
    // forgets the files of earlier rounds. Unlike javac, it takes files in the last round well.
    boolean ecj = environment.getClass().getName().startsWith("org.eclipse.");
    if ((!generating || ecj) && !round.processingOver()) {
      return;
    }
    // An index may name types that have since lost their annotation or are gone.
    List<TypeElement> current =
        triggers.stream()
            .flatMap(name -> compilation.find(name).stream())
            .filter(type -> Annotations.isTrigger(type) && compilation.isInThisModule(type))
            .toList();
    Plan plan = Planner.plan(compilation, current, index.generatedUpstream(), classNames);
    if (generating && !round.errorRaised()) {
      new Generation(compilation, plan, output).run(!foreign.isEmpty(), round.processingOver());
    }
    if (round.processingOver()) {
      findings.addAll(plan.findings());
      AssertReader reader = new AssertReader(compilation, plan);
      plan.targets().forEach(target -> findings.addAll(reader.validate(target)));
      index.write(
          current.stream()
              .map(Compilation::nameOf)
              .filter(name -> !index.generatedUpstream().contains(name))
              .toList());
    }
  }

  private void noteSource(TypeElement root) {
    output.noteSource(root);
    List<TypeElement> types = new ArrayList<>(List.of(root));
    Compilation.addEnclosedTypes(root, types);
    types.stream().filter(Annotations::isTrigger).map(Compilation::nameOf).forEach(triggers::add);
  }
}
