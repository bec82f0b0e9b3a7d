package dev.assay.processor.internal.discover;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.processor.internal.compiler.Finding;
import dev.assay.processor.internal.compiler.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/**
 * The resources through which one compilation tells the next about annotated types.
 *
 * <p>A compilation without AssertJ lists its types in {@code pending}. One with AssertJ lists those
 * it generated for in {@code generated-N}. A compiler shows only the first resource of a name, and
 * has its own output first on the class path, so N is the lowest number that hides no other index.
 */
public final class Index {
  private static final String PENDING = "META-INF/assay/pending";
  private static final String GENERATED = "META-INF/assay/generated-";

  private final Filer filer;
  private final String moduleName;
  private final String ownPath;
  private final boolean mustWrite;
  private final Set<String> toGenerate = new TreeSet<>();
  private final Set<String> generatedUpstream = new TreeSet<>();
  private final List<Finding> findings = new ArrayList<>();

  /** Reads the indexes that a compilation can see. */
  public Index(Filer filer, String moduleName, boolean generating) {
    this.filer = filer;
    this.moduleName = moduleName;
    ownPath = generating ? readUpstreamLevels() : PENDING;
    Optional<String> own = read(StandardLocation.CLASS_OUTPUT, "", ownPath);
    Optional<String> pending = readUpstream(PENDING);
    // After a partial recompile, the old index is all that names the other types.
    own.ifPresent(text -> parseInto(toGenerate, ownPath, text));
    if (generating) {
      pending.ifPresent(text -> parseInto(toGenerate, PENDING, text));
    }
    // Even an empty index keeps the tests from taking a dependency's index for this module's.
    mustWrite = generating || own.isPresent() || pending.isPresent();
  }

  /** Returns the annotated types that earlier compilations left to this one, stale ones too. */
  public Set<String> toGenerate() {
    return toGenerate;
  }

  /** Returns the annotated types whose asserts are on the class path already. */
  public Set<String> generatedUpstream() {
    return generatedUpstream;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** Replaces this compilation's own index. */
  public void write(Collection<String> names) {
    if (names.isEmpty() && !mustWrite) {
      return;
    }
    try (OutputStream out =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", ownPath).openOutputStream()) {
      out.write(IndexFormat.format(names).getBytes(UTF_8));
    } catch (IOException e) {
      findings.add(Finding.general(Problem.CANNOT_WRITE, ownPath, e.getMessage()));
    }
  }

  private String readUpstreamLevels() {
    for (int level = 1; ; level++) {
      String path = GENERATED + level;
      Optional<String> upstream = readUpstream(path);
      if (upstream.isEmpty() || read(StandardLocation.CLASS_OUTPUT, "", path).isPresent()) {
        return path;
      }
      parseInto(generatedUpstream, path, upstream.get());
    }
  }

  private Optional<String> readUpstream(String path) {
    // Tests of a named module are compiled as a patch of it.
    Optional<String> inModule =
        moduleName.isEmpty()
            ? Optional.empty()
            : read(StandardLocation.PATCH_MODULE_PATH, moduleName + "/", path)
                .or(() -> read(StandardLocation.MODULE_PATH, moduleName + "/", path));
    return inModule.or(() -> read(StandardLocation.CLASS_PATH, "", path));
  }

  private Optional<String> read(StandardLocation location, String module, String path) {
    try (InputStream in = filer.getResource(location, module, path).openInputStream()) {
      return Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException | RuntimeException absent) {
      // Compilers differ in what they throw for a missing file, or a location that is not in use.
      return Optional.empty();
    }
  }

  private void parseInto(Set<String> names, String path, String text) {
    try {
      names.addAll(IndexFormat.parse(text));
    } catch (IOException e) {
      findings.add(Finding.general(Problem.UNREADABLE_INDEX, path, e.getMessage()));
    }
  }
}
