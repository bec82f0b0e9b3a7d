package dev.assay.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Times programs in new JVMs, taking turns so that a slow minute hits all of them alike. */
final class FreshJvms {

  static final String ASSERTJ = "junit-(platform|jupiter)|opentest4j|assertj|byte-buddy";
  static final String ASSAY = ASSERTJ + "|assay-(extension|actors)|asm-|java-diff-utils";
  static final String TRUTH = "junit-|opentest4j|truth|guava|failureaccess|asm-|hamcrest";
  static final String PEKKO = "junit-(platform|jupiter)|opentest4j|pekko|scala|config-|slf4j";

  private static final int ROUNDS = 21;
  private static final String TOOK = "took nanoseconds: ";

  /**
   * A program with only the libraries that its user would have.
   *
   * @param jars a pattern for the start of their file names
   */
  record Contender(String name, String jars, Class<?> main, String argument) {}

  private FreshJvms() {}

  /**
   * A program calls this to be timed from {@code start}, and not from the JVM's start to its end.
   */
  static void report(long start) {
    long nanos = System.nanoTime() - start;
    System.out.println(TOOK + nanos);
  }

  /** The median milliseconds of each. */
  static Map<String, Double> compare(List<Contender> contenders)
      throws IOException, InterruptedException {
    double[][] times = new double[contenders.size()][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < contenders.size(); i++) {
        times[i][round] = millisecondsOf(contenders.get(i));
      }
    }
    Map<String, Double> medians = new LinkedHashMap<>();
    for (int i = 0; i < contenders.size(); i++) {
      Arrays.sort(times[i]);
      medians.put(contenders.get(i).name(), times[i][ROUNDS / 2]);
    }
    return medians;
  }

  private static double millisecondsOf(Contender contender)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", classPath(contender.jars()), contender.main().getName()));
    command.add(contender.argument());
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(contender.name() + " failed:\n" + output);
    }
    long whole = System.nanoTime() - start;
    Matcher took = Pattern.compile(TOOK + "(\\d+)").matcher(output);
    return (took.find() ? Long.parseLong(took.group(1)) : whole) / 1e6;
  }

  static String classPath(String jars) {
    Pattern wanted = Pattern.compile(jars);
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(Path::of)
        .filter(
            entry ->
                Files.isDirectory(entry) || wanted.matcher("" + entry.getFileName()).lookingAt())
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
