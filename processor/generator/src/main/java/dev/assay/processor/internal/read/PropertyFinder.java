package dev.assay.processor.internal.read;

import dev.assay.processor.internal.compiler.Annotations;
import dev.assay.processor.internal.compiler.Compilation;
import dev.assay.processor.internal.compiler.Finding;
import dev.assay.processor.internal.compiler.Problem;
import dev.assay.processor.internal.model.Names;
import dev.assay.processor.internal.model.Omission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;

/** Decides which members of one type are properties, and what they are called. */
final class PropertyFinder {
  private static final Set<String> OBJECT_METHODS = Set.of("hashCode", "toString", "clone");

  /** How a member came to be a property. Of two with one name, the earlier kind wins. */
  private enum Rank {
    COMPONENT,
    GETTER,
    BARE_ACCESSOR,
    FIELD
  }

  /** A member under its property's name. */
  record Found(String name, Member member) {}

  private record Candidate(String name, Rank rank, Member member) {}

  private final TypeElement type;
  private final Members.Listing listing;
  private final List<String> components;
  private final Set<String> included = new HashSet<>();
  private final Set<String> excluded = new HashSet<>();
  private final List<Candidate> candidates = new ArrayList<>();
  private final List<Found> properties = new ArrayList<>();
  private final List<Omission> omissions = new ArrayList<>();

  PropertyFinder(Compilation compilation, TypeElement type, Members.Listing listing) {
    this.type = type;
    this.listing = listing;
    components =
        type.getRecordComponents().stream().map(one -> one.getSimpleName().toString()).toList();
    // A subtype follows the choices of its annotated parents, unless it includes a name again.
    for (TypeElement level : compilation.hierarchy(type).types()) {
      option(level, "exclude").stream().filter(n -> !included.contains(n)).forEach(excluded::add);
      included.addAll(option(level, "include"));
    }
    listing.members().forEach(this::consider);
    choose();
  }

  /** Returns the record components in their order, then the other properties by name. */
  List<Found> properties() {
    return properties;
  }

  List<Omission> omissions() {
    return omissions;
  }

  /** Returns the mistakes in the type's own {@code include} and {@code exclude}. */
  List<Finding> mistakes() {
    List<Finding> findings = new ArrayList<>();
    for (String name : option(type, "include")) {
      if (!OBJECT_METHODS.contains(name) && candidates.stream().noneMatch(c -> calls(c, name))) {
        findings.add(Finding.at(type, Problem.UNKNOWN_INCLUDE, type.getSimpleName(), name));
      }
    }
    for (String name : option(type, "exclude")) {
      if (candidates.stream().noneMatch(candidate -> isCalled(candidate, name))) {
        String known =
            candidates.stream()
                .map(Candidate::name)
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        findings.add(
            Finding.at(
                type,
                Problem.UNKNOWN_EXCLUDE,
                type.getSimpleName(),
                name,
                known.isEmpty() ? "(it has none)" : known));
      }
    }
    return findings;
  }

  static List<String> option(TypeElement type, String attribute) {
    return Annotations.find(type, Annotations.GENERATE)
        .map(annotation -> Annotations.strings(annotation, attribute))
        .orElse(List.of());
  }

  private static boolean calls(Candidate candidate, String method) {
    return candidate.rank() != Rank.FIELD && candidate.member().name().equals(method);
  }

  private static boolean isCalled(Candidate candidate, String name) {
    return candidate.name().equals(name) || candidate.member().name().equals(name);
  }

  private void consider(Member member) {
    String name = member.name();
    if (!member.accessor().isField() && OBJECT_METHODS.contains(name) && !included.contains(name)) {
      return;
    }
    Optional<Rank> rank = rank(member);
    if (member.obstacle().isPresent()) {
      rank.ifPresent(unused -> omit(member, member.obstacle().get()));
    } else if (rank.isPresent()) {
      candidates.add(new Candidate(propertyName(member, rank.get()), rank.get(), member));
    } else if (!name.equals("describeConstable")) {
      omit(member, "not an accessor, unless named in include");
    }
  }

  private Optional<Rank> rank(Member member) {
    String name = member.name();
    if (member.accessor().isField()) {
      return Optional.of(Rank.FIELD);
    }
    if (components.contains(name)) {
      return Optional.of(Rank.COMPONENT);
    }
    boolean predicate =
        Generics.isBoolean(member.type())
            && (Names.hasPrefix(name, "is")
                || Names.hasPrefix(name, "has")
                || Names.hasPrefix(name, "can"));
    if (predicate || Names.hasPrefix(name, "get") || name.equals("get")) {
      return Optional.of(Rank.GETTER);
    }
    return member.isAbstract() || listing.fieldNames().contains(name) || included.contains(name)
        ? Optional.of(Rank.BARE_ACCESSOR)
        : Optional.empty();
  }

  private String propertyName(Member member, Rank rank) {
    String name = member.name();
    String prefix = rank == Rank.GETTER && name.startsWith("get") ? "get" : "is";
    if (!Names.hasPrefix(name, prefix)
        || (prefix.equals("is") && !Generics.isBoolean(member.type()))
        || !Character.isLetter(name.codePointAt(prefix.length()))) {
      return name;
    }
    String word = name.substring(prefix.length());
    String bean = Names.decapitalize(word);
    // The field tells whether getXAxis() stands for xAxis or for XAxis.
    return !bean.equals(word)
        ? bean
        : listing.fieldNames().stream()
            .filter(field -> Names.capitalize(field).equals(word))
            .findFirst()
            .orElse(bean);
  }

  private void choose() {
    Map<String, Candidate> winners = new HashMap<>();
    Map<String, List<Candidate>> rivals =
        candidates.stream().collect(Collectors.groupingBy(Candidate::name));
    List<Candidate> ranked =
        candidates.stream()
            .map(one -> keepApart(one, rivals.getOrDefault(one.name(), List.of())))
            .sorted(Comparator.comparing(Candidate::rank))
            .toList();
    for (Candidate candidate : ranked) {
      Member member = candidate.member();
      Candidate winner = winners.putIfAbsent(candidate.name(), candidate);
      if (excluded.contains(candidate.name()) || excluded.contains(member.name())) {
        omit(member, "named in exclude");
      } else if (winner == null
          || (candidate.rank() != Rank.FIELD && included.contains(member.name()))) {
        properties.add(new Found(candidate.name(), member));
      } else {
        omit(member, "same property as " + winner.member().accessor().source());
      }
    }
    properties.sort(Comparator.comparing(this::position).thenComparing(Found::name));
  }

  /** Keeps {@code isError} whole where {@code error} is plainly another value. */
  private static Candidate keepApart(Candidate candidate, List<Candidate> sameName) {
    Member member = candidate.member();
    boolean apart =
        Names.hasPrefix(member.name(), "is")
            && sameName.stream()
                .filter(other -> !other.member().name().equals(member.name()))
                .anyMatch(
                    other ->
                        !Generics.isBoolean(other.member().type())
                            || (other.rank() == candidate.rank() && other.rank() != Rank.GETTER));
    return apart ? new Candidate(member.name(), candidate.rank(), member) : candidate;
  }

  private int position(Found found) {
    int index = components.indexOf(found.member().name());
    return index < 0 ? components.size() : index;
  }

  private void omit(Member member, String reason) {
    omissions.add(new Omission(member.accessor().source(), reason));
  }
}
