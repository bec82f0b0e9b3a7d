package dev.assay.processor.internal.discover;

import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.compiler.Finding;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;

/** All that the annotations ask for, as far as one round can see. */
public final class Plan {
  private final List<Target> targets;
  private final List<Group> groups;
  private final List<Finding> findings;
  private final boolean incomplete;
  private final Map<String, List<Target>> byType;

  Plan(List<Target> targets, List<Group> groups, List<Finding> findings, boolean incomplete) {
    this.targets = targets;
    this.groups = groups;
    this.findings = findings;
    this.incomplete = incomplete;
    byType = targets.stream().collect(Collectors.groupingBy(one -> Compilation.nameOf(one.type())));
  }

  public List<Target> targets() {
    return targets;
  }

  public List<Group> groups() {
    return groups;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Whether a holder names something that another processor may yet generate. */
  public boolean isIncomplete() {
    return incomplete;
  }

  /** Returns the assert of exactly this type that code in the given package should use. */
  public Optional<Target> targetFor(TypeElement type, String fromPackage) {
    return byType.getOrDefault(Compilation.nameOf(type), List.of()).stream()
        .filter(target -> !target.packageName().isEmpty() || fromPackage.isEmpty())
        .min(Comparator.comparing(target -> !target.packageName().equals(fromPackage)));
  }
}
