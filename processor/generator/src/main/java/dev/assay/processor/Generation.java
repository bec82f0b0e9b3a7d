package dev.assay.processor;

import com.palantir.javapoet.ClassName;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.compiler.Finding;
import dev.assay.processor.internal.compiler.Problem;
import dev.assay.processor.internal.discover.Group;
import dev.assay.processor.internal.discover.Plan;
import dev.assay.processor.internal.discover.Target;
import dev.assay.processor.internal.model.AssertModel;
import dev.assay.processor.internal.model.Omission;
import dev.assay.processor.internal.model.SupportClass;
import dev.assay.processor.internal.read.AssertReader;
import dev.assay.processor.internal.read.EntryPointReader;
import dev.assay.processor.internal.write.SourceFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;

/**
 * Writes one round's share of a plan.
 *
 * <p>While new sources still appear, other processors may add getters or types, so asserts should
 * wait. But a file written in the last round comes too late for the tests that import it, and only
 * writing a file brings another round. So the work is cut into steps, the least informed first, and
 * a busy round takes just one.
 */
final class Generation {
  private final Compilation compilation;
  private final Plan plan;
  private final Output output;
  private final Map<String, SourceFiles> files = new HashMap<>();
  private boolean waiting;

  Generation(Compilation compilation, Plan plan, Output output) {
    this.compilation = compilation;
    this.plan = plan;
    this.output = output;
  }

  /**
   * Writes what is due.
   *
   * @param busy whether the round brought sources that this processor did not write
   */
  void run(boolean busy, boolean last) {
    waiting = busy || plan.isIncomplete();
    List<Runnable> steps = new ArrayList<>();
    for (SupportClass support : SupportClass.values()) {
      steps.add(() -> writeSupport(support));
    }
    steps.add(() -> writeAsserts(false));
    steps.add(
        () -> {
          writeAsserts(true);
          writeEntryPoints();
        });

    int before = output.filesCreated();
    for (Runnable step : steps) {
      step.run();
      if (waiting && !last && output.filesCreated() > before) {
        return;
      }
    }
  }

  private void writeSupport(SupportClass support) {
    SortedSet<String> packages = new TreeSet<>();
    plan.targets().stream()
        .filter(target -> !target.exists())
        .forEach(target -> packages.add(target.packageName()));
    for (Group group : plan.groups()) {
      if (needsAssertions(group) || seesCheck()) {
        packages.add(group.check().packageName());
      }
    }
    plan.targets().stream()
        .filter(Target::exists)
        .forEach(target -> packages.remove(target.packageName()));
    for (String name : packages) {
      output.write(support.in(name), List.of(), () -> filesIn(name).support(support));
    }
  }

  private void writeAsserts(boolean evenIfIncomplete) {
    AssertReader reader = new AssertReader(compilation, plan);
    for (Target target : plan.targets()) {
      ClassName name = target.assertClass();
      if (target.exists() || output.wrote(name.canonicalName())) {
        continue;
      }
      try {
        AssertReader.Reading reading = reader.read(target);
        // Only source code can refer to a type that is yet to be generated.
        if (!reading.complete() && !evenIfIncomplete && hasSource(target.type())) {
          waiting = true;
        } else {
          writeAssert(target, reading.model());
        }
      } catch (RuntimeException | StackOverflowError e) {
        output.abandon(name, e);
      }
    }
  }

  private boolean hasSource(TypeElement type) {
    return compilation.hierarchy(type).types().stream().anyMatch(output::isSource);
  }

  private void writeAssert(Target target, AssertModel model) {
    ClassName name = target.assertClass();
    for (Omission omission : model.omissions()) {
      output.report(
          Finding.at(
              target.trigger(),
              Problem.LEFT_OUT,
              name.simpleName(),
              omission.member(),
              omission.reason()));
    }
    output.write(
        name, List.of(target.trigger()), () -> filesIn(name.packageName()).assertClass(model));
  }

  private void writeEntryPoints() {
    EntryPointReader reader = new EntryPointReader(compilation);
    for (Group group : plan.groups()) {
      warnOfLateTypes(group);
      String packageName = group.check().packageName();
      List<TypeElement> origins = group.targets().stream().map(Target::trigger).distinct().toList();
      if (needsAssertions(group)) {
        output.write(
            group.assertions(),
            origins,
            () -> filesIn(packageName).assertions(reader.readAssertions(group)));
      }
      if (seesCheck()) {
        output.write(
            group.check(), origins, () -> filesIn(packageName).check(reader.readCheck(group)));
      }
    }
  }

  private void warnOfLateTypes(Group group) {
    boolean written = output.wrote(group.assertions().canonicalName());
    for (Target target : group.targets()) {
      if (output.noteOverload(group.assertions(), target.type()) && written) {
        output.report(
            Finding.at(
                target.trigger(),
                Problem.LATE_TYPE,
                group.assertions().simpleName(),
                target.type().getSimpleName(),
                target.assertClass().simpleName()));
      }
    }
  }

  private static boolean needsAssertions(Group group) {
    return !group.targets().stream().allMatch(Target::exists);
  }

  private boolean seesCheck() {
    return compilation.find(Compilation.CHECK).isPresent();
  }

  private SourceFiles filesIn(String packageName) {
    return files.computeIfAbsent(packageName, name -> new SourceFiles(name, hiddenJavaLang(name)));
  }

  private SortedSet<String> hiddenJavaLang(String packageName) {
    return compilation.typesIn(packageName).stream()
        .filter(type -> type.getNestingKind() == NestingKind.TOP_LEVEL)
        .map(type -> type.getSimpleName().toString())
        .filter(
            name ->
                compilation
                    .find("java.lang." + name)
                    .filter(hidden -> hidden.getModifiers().contains(Modifier.PUBLIC))
                    .isPresent())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
