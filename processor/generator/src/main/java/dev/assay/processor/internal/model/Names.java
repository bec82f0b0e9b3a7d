package dev.assay.processor.internal.model;

import java.util.function.Predicate;

/** The rules that turn one name into another. */
public final class Names {
  private Names() {}

  /** The clash rule: appends underscores until the name is free. */
  public static String firstFree(String wanted, Predicate<String> isFree) {
    String name = wanted;
    while (!isFree.test(name)) {
      name += "_";
    }
    return name;
  }

  public static String capitalize(String name) {
    return withFirst(Character.toUpperCase(name.codePointAt(0)), name);
  }

  /** Follows JavaBeans: {@code Name} gives {@code name}, and {@code URL} stays. */
  public static String decapitalize(String name) {
    boolean acronym = name.codePoints().limit(2).filter(Character::isUpperCase).count() == 2;
    return acronym ? name : withFirst(Character.toLowerCase(name.codePointAt(0)), name);
  }

  /** Whether a new word follows the prefix: {@code isOpen} has one, {@code issue} has not. */
  public static boolean hasPrefix(String name, String prefix) {
    return name.length() > prefix.length()
        && name.startsWith(prefix)
        && !Character.isLowerCase(name.codePointAt(prefix.length()));
  }

  private static String withFirst(int first, String name) {
    return Character.toString(first) + name.substring(name.offsetByCodePoints(0, 1));
  }
}
