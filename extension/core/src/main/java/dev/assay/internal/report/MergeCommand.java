package dev.assay.internal.report;

import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Merges JSON files into one page. It runs with only Assay's jar, so it touches no JUnit type. */
public final class MergeCommand {

  private static final String USAGE =
      """
      Usage: java -jar assay-extension.jar [-o PAGE] FILE_OR_FOLDER...

      Merges Assay's JSON reports, such as those of several CI shards, into one page.
      Folders are searched at any depth for files named assay-*.json.

        -o, --output PAGE   the page to write (default: assay-report.html)
        -h, --help          show this text

      Exit status: 0 if the page was written, 1 if not, 2 for wrong arguments.
      """;

  private final PrintStream out;
  private final PrintStream err;

  /** Keyed by run and JVM, so that a file given twice counts once. */
  private final Map<List<String>, Part> parts = new LinkedHashMap<>();

  private final Map<String, Path> runFolders = new LinkedHashMap<>();
  private final List<String> problems = new ArrayList<>();

  private MergeCommand(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  /** Returns the exit status. */
  public static int run(List<String> arguments, PrintStream out, PrintStream err) {
    try {
      return new MergeCommand(out, err).parseAndMerge(arguments);
    } catch (InvalidPathException e) {
      return usage(err, "Not a valid path: " + e.getInput());
    }
  }

  private int parseAndMerge(List<String> arguments) {
    Path page = Path.of("assay-report.html");
    List<Path> inputs = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      if (argument.equals("-h") || argument.equals("--help")) {
        out.print(USAGE);
        return 0;
      } else if (argument.equals("-o") || argument.equals("--output")) {
        if (++i == arguments.size()) {
          return usage(err, argument + " needs the name of the page.");
        }
        page = Path.of(arguments.get(i));
      } else if (argument.startsWith("-")) {
        return usage(err, "Unknown option " + argument + ".");
      } else {
        inputs.add(Path.of(argument));
      }
    }
    if (inputs.isEmpty()) {
      return usage(err, "Name at least one file or folder.");
    }
    for (Path input : inputs) {
      if (!Files.exists(input)) {
        return fail(input + " does not exist.");
      }
      read(input);
    }
    return write(Files.isDirectory(page) ? page.resolve("index.html") : page);
  }

  private void read(Path input) {
    if (!Files.isDirectory(input)) {
      readFile(input);
      return;
    }
    // Through "." so that a link to a folder is searched too.
    try (Stream<Path> tree = Files.walk(input.resolve("."))) {
      List<Path> files =
          tree.filter(MergeCommand::isReportFile).map(Path::normalize).sorted().toList();
      files.forEach(this::readFile);
      if (files.isEmpty()) {
        problems.add(input + ", because it holds no assay-*.json file");
      }
    } catch (IOException | UncheckedIOException e) {
      problems.add(input + ", because it cannot be searched (" + e.getMessage() + ")");
    }
  }

  private static boolean isReportFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.startsWith("assay-") && name.endsWith(".json") && Files.isRegularFile(file);
  }

  private void readFile(Path file) {
    try {
      Part part = PartReader.read(file);
      parts.merge(
          List.of(part.run(), part.jvm()),
          part,
          (one, other) -> one.finished() >= other.finished() ? one : other);
      runFolders.putIfAbsent(part.run(), file.toAbsolutePath().resolveSibling("").normalize());
    } catch (IOException e) {
      problems.add(file + ", because " + e.getMessage());
    }
  }

  private int write(Path page) {
    Report report = new Report(List.copyOf(parts.values()));
    if (!problems.isEmpty()) {
      String warning = ReportFolder.ignoredFiles(problems);
      report.warnings.add(warning);
      err.println("Assay warning: " + ConsoleSummary.printable(warning));
    }
    if (parts.isEmpty()) {
      return fail("There is no report to merge.");
    }
    try {
      if (Page.isForeign(page)) {
        return fail("Did not replace " + page + ", because Assay did not write it.");
      }
      Path folder = page.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      ReportFolder.writeAtomically(page, Page.render(report, runNames()));
    } catch (IOException e) {
      return fail("Could not write " + page + ": " + ReportFolder.reason(e) + ".");
    }
    ConsoleSummary summary = new ConsoleSummary(false);
    summary.totals(report, false);
    summary.todos(report.entries.stream().map(entry -> entry.last).toList());
    summary.lateChecks(report.lateChecks);
    summary.link(page);
    out.print(summary.text());
    return 0;
  }

  /** Names each run after the first folder in which the runs' paths differ, such as shard-2. */
  private Map<String, String> runNames() {
    Map<String, String> names = new HashMap<>();
    int depth = runFolders.values().stream().mapToInt(Path::getNameCount).max().orElse(0);
    for (int level = 0; level < depth && names.values().stream().distinct().count() < 2; level++) {
      for (Map.Entry<String, Path> run : runFolders.entrySet()) {
        Path folder = run.getValue();
        if (level < folder.getNameCount()) {
          names.put(run.getKey(), folder.getName(level).toString());
        }
      }
    }
    return names;
  }

  private int fail(String message) {
    err.println("Assay: " + ConsoleSummary.printable(message));
    return 1;
  }

  private static int usage(PrintStream err, String problem) {
    err.println("Assay: " + ConsoleSummary.printable(problem));
    err.print(USAGE);
    return 2;
  }
}
