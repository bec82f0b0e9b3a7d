package dev.assay.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.assay.Check;
import dev.assay.Failure;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles every {@link CaseFile} without a warning, and runs each use hard and through Check. */
class CasesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicNode> onJavac() throws Exception {
    return run(new Workspace(folder, Compiler.JAVAC));
  }

  @TestFactory
  Stream<DynamicNode> onEcj() throws Exception {
    return run(new Workspace(folder, Compiler.ECJ));
  }

  private static Stream<DynamicNode> run(Workspace workspace) throws Exception {
    List<CaseFile> cases = CaseFile.all();
    cases.forEach(one -> one.addTo(workspace));
    ClassLoader loader = workspace.build().load();
    List<DynamicNode> nodes = new ArrayList<>();
    for (CaseFile file : cases) {
      nodes.add(
          dynamicContainer(file.name, Stream.concat(uses(file, loader), checks(file, loader))));
    }
    return nodes.stream();
  }

  private static Stream<DynamicNode> checks(CaseFile file, ClassLoader loader)
      throws ClassNotFoundException {
    if (file.checksClass().isEmpty()) {
      return Stream.empty();
    }
    Class<?> checks = loader.loadClass(file.checksClass().get());
    return Stream.of(checks.getDeclaredMethods())
        .filter(method -> Modifier.isPublic(method.getModifiers()))
        .map(Method::getName)
        .sorted()
        .map(
            name ->
                dynamicTest(
                    name,
                    () -> assertThat(call(checks, name)).as(name).doesNotThrowAnyException()));
  }

  private static Stream<DynamicNode> uses(CaseFile file, ClassLoader loader) {
    assertThat(file.uses)
        .as("the uses of %s", file.name)
        .anyMatch(use -> use.failure().isEmpty())
        .anyMatch(use -> !use.failure().isEmpty());
    return IntStream.range(0, file.uses.size())
        .mapToObj(
            index -> {
              CaseFile.Use use = file.uses.get(index);
              return dynamicTest(
                  use.chain(), () -> verify(loader.loadClass(file.usesClass()), index, use));
            });
  }

  private static void verify(Class<?> uses, int index, CaseFile.Use use) {
    Throwable hard = call(uses, "hard" + index);
    Check check = Check.standalone();
    Throwable escaped = call(uses, "soft" + index, check);
    List<AssertionError> soft = check.failures().stream().map(Failure::error).toList();

    assertThat(escaped).as("thrown through Check by %s", use.chain()).doesNotThrowAnyException();
    if (use.failure().isEmpty()) {
      assertThat(hard).as(use.chain()).doesNotThrowAnyException();
      assertThat(soft).as(use.chain()).isEmpty();
      assertThat(check.stats().passed()).as("checks counted for %s", use.chain()).isPositive();
    } else {
      assertThat(hard).as(use.chain()).isInstanceOf(AssertionError.class);
      assertThat(soft).as(use.chain()).hasSize(1);
      assertThat(hard.getMessage()).as(use.chain()).contains(use.failure());
      assertThat(soft.get(0).getMessage()).as(use.chain()).contains(use.failure());
    }
  }

  private static Throwable call(Class<?> uses, String method, Check... check) {
    Class<?>[] parameters = check.length == 0 ? new Class<?>[0] : new Class<?>[] {Check.class};
    Throwable thrown =
        catchThrowable(() -> uses.getMethod(method, parameters).invoke(null, (Object[]) check));
    return thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
  }
}
