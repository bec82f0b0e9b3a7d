package dev.assay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.assertj.core.api.AbstractAssert;
import org.assertj.core.api.ListAssert;
import org.junit.jupiter.api.Test;

/**
 * Assert classes from another class loader. Being new for each test, they also have their
 * subclasses written in each test, and not once for the JVM.
 */
class FreshAssertClassTest {

  private final Check check = Check.standalone();

  public static class Skus extends ListAssert<String> {
    public Skus(List<String> actual) {
      super(actual);
    }

    public Skus(String sku) {
      this(List.of(sku));
    }

    public Skus(int count) {
      this(List.of("tea", "cup").subList(0, count));
    }

    public Skus weigh(long grams, String unit, double tolerance, int... lots) {
      org.assertj.core.api.Assertions.assertThat(grams + unit + tolerance + lots.length)
          .isEqualTo("5g0.52");
      return this;
    }

    public long count() {
      return actual.size();
    }
  }

  public static class UsesSkus implements Consumer<Check> {
    @Override
    public void accept(Check check) {
      Skus skus = check.on(new Skus(2));
      skus.weigh(5, "g", 0.5, 1, 2).weigh(6, "g", 0.5).hasSize(5);
      check.equal(skus.count(), 2L);
      skus.isEmpty();
      skus.element(7).isNull();
      skus.first().isNull();
      Skus made = proxy(check);
      made.containsExactly("tea");
      check.assertThat(made.getClass().getSimpleName()).isEqualTo("Skus");
    }

    @SuppressWarnings({"unchecked", "rawtypes"}) // The actual value is no list here.
    private static Skus proxy(Check check) {
      return (Skus) check.proxy((Class) Skus.class, String.class, "tea");
    }
  }

  @Test
  void everyShapeOfMethodIsIntercepted() throws Exception {
    fresh(UsesSkus.class).accept(check);

    assertThat(check.failures())
        .extracting(Failure::name)
        .containsExactly("weigh", "hasSize", "isEmpty", "element", "isNull");
    assertThat(check.stats()).isEqualTo(new Stats(4, 5, 0, 0));
    assertThat(check.failures().get(1).error()).hasMessageEndingWith("3 elements too few");
    assertThat(check.failures().get(4).error()).hasMessageContaining("[Skus check first element]");
  }

  public static class Constant extends AbstractAssert<Constant, String> {
    final BooleanSupplier isTea = () -> actual.equals("tea");

    Constant() {
      super("tea", Constant.class);
    }
  }

  public static class Changing extends AbstractAssert<Changing, String> {
    boolean strict;
    final BooleanSupplier isStrict = () -> strict;

    Changing() {
      super("tea", Changing.class);
    }
  }

  public static class UsesCapturing implements Consumer<Check> {
    @Override
    public void accept(Check check) {
      check.on(new Constant()).isNull();
      check.on(new Changing()).isNull();
    }
  }

  @Test
  void capturingItselfMattersOnlyIfAnAssertCanChange() throws Exception {
    Consumer<Check> uses = fresh(UsesCapturing.class);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> uses.accept(check))
        .withMessageContaining("Changing has a field that captures the assert itself");
    assertThat(check.stats()).isEqualTo(new Stats(0, 1, 0, 0));
  }

  @SuppressWarnings("unchecked")
  private static Consumer<Check> fresh(Class<? extends Consumer<Check>> type) throws Exception {
    return (Consumer<Check>)
        new Reloader().loadClass(type.getName()).getConstructor().newInstance();
  }

  private static final class Reloader extends ClassLoader {
    Reloader() {
      super(FreshAssertClassTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null || !name.startsWith(FreshAssertClassTest.class.getName())) {
        return loaded == null ? super.loadClass(name, resolve) : loaded;
      }
      try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
        byte[] bytes = file.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
