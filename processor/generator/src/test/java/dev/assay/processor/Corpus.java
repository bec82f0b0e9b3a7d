package dev.assay.processor;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A library's public types and their properties, found by reflection and not by the processor. */
final class Corpus {
  private static final Set<String> NOT_PROPERTIES =
      Set.of("getClass", "hashCode", "toString", "clone", "describeConstable");
  private static final Pattern GETTER = Pattern.compile("get(\\p{Lu}.*)");
  private static final Pattern PREDICATE =
      Pattern.compile("(?:is|(?=has|can))(\\p{Lu}.*|...\\p{Lu}.*)");

  private Corpus() {}

  static List<Class<?>> ofJarWith(Class<?> member) throws Exception {
    try (FileSystem jar = FileSystems.newFileSystem(Workspace.locations(member).get(0))) {
      return publicTypes(jar.getPath("/"), jar.getPath("/"), Integer.MAX_VALUE);
    }
  }

  static List<Class<?>> ofJdkPackageWith(Class<?> member) throws Exception {
    Path module =
        FileSystems.getFileSystem(URI.create("jrt:/"))
            .getPath("/modules", member.getModule().getName());
    return publicTypes(module, module.resolve(member.getPackageName().replace('.', '/')), 1);
  }

  private static List<Class<?>> publicTypes(Path root, Path folder, int depth)
      throws IOException, ClassNotFoundException {
    List<Class<?>> types = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder, depth)) {
      for (String file : files.map(path -> root.relativize(path).toString()).sorted().toList()) {
        if (file.endsWith(".class") && !file.contains("-")) {
          String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
          Class<?> type = Class.forName(name, false, Corpus.class.getClassLoader());
          if (isPublic(type)) {
            types.add(type);
          }
        }
      }
    }
    return types;
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers())
            && type.getCanonicalName() != null
            && isPublic(type.getEnclosingClass()));
  }

  /** Maps each member that is a property to the word that follows {@code has} in its method. */
  static Map<String, String> properties(Class<?> type) {
    Map<String, String> words = new TreeMap<>();
    for (Method method : type.getMethods()) {
      String name = method.getName();
      if (Modifier.isStatic(method.getModifiers())
          || method.getParameterCount() > 0
          || method.getReturnType() == void.class
          || NOT_PROPERTIES.contains(name)) {
        continue;
      }
      boolean yesOrNo = Set.of(boolean.class, Boolean.class).contains(method.getReturnType());
      Matcher accessor = (yesOrNo && !name.startsWith("get") ? PREDICATE : GETTER).matcher(name);
      if (accessor.matches()) {
        words.put(name + "()", accessor.group(1));
      } else if (Modifier.isAbstract(method.getModifiers()) || hasField(type, name)) {
        words.put(name + "()", name);
      }
    }
    for (Field field : type.getFields()) {
      if (!Modifier.isStatic(field.getModifiers())) {
        words.put(field.getName(), field.getName());
      }
    }
    return words;
  }

  private static boolean hasField(Class<?> type, String name) {
    return type != null
        && (Arrays.stream(type.getDeclaredFields())
                .anyMatch(
                    one -> one.getName().equals(name) && !Modifier.isStatic(one.getModifiers()))
            || hasField(type.getSuperclass(), name));
  }
}
