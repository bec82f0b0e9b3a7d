package com.shop.reported;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.assay.AssayExtension;
import dev.assay.Check;
import dev.assay.harness.ActorHarness;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.testkit.engine.EngineTestKit;

/** What the report's tests run. Some fail on purpose; nested so that Surefire skips them. */
public final class Cases {
  static volatile Runnable afterTheRun = () -> {};

  private Cases() {}

  @ExtendWith(AssayExtension.class)
  @DisplayName("Green")
  public static class Green {
    @Test
    void adds(Check check) {
      check.assertThat("tea").hasSize(3).startsWith("t");
    }
  }

  @ExtendWith(AssayExtension.class)
  @DisplayName("Mixed")
  @TestMethodOrder(MethodOrderer.MethodName.class)
  public static class Mixed {
    @Test
    @DisplayName("fails")
    void fails(Check check) {
      check.isTrue(true);
      check.section("totals", () -> check.equal(40, 42));
    }

    @RepeatedTest(value = 2, name = "turn {currentRepetition}")
    @DisplayName("rounds")
    void rounds(Check check) {
      check.todo("VAT rounding").equal(1189, 1190);
      check.skip("no printer").isTrue(false);
    }
  }

  @DisplayName("Plain")
  @TestMethodOrder(MethodOrderer.MethodName.class)
  public static class Plain {
    @Test
    void aborts() {
      abort("no database");
    }

    @Test
    void crashes() {
      throw new IllegalStateException("boom", new ArithmeticException("the cause"));
    }

    @Test
    @Disabled("not today")
    void disabled() {}
  }

  @Disabled("whole class")
  public static class DisabledClass {
    @Test
    void one() {}

    @RepeatedTest(3)
    void template() {}
  }

  public static class AbortedClass {
    @BeforeAll
    static void setUp() {
      abort("no network");
    }

    @Test
    void one() {}

    @Test
    void two() {}
  }

  public static class BrokenSetUp {
    @BeforeAll
    static void setUp() {
      fail("no port");
    }

    @Test
    void one() {}
  }

  @ExtendWith(AssayExtension.class)
  @DisplayName("Shapes")
  public static class Shapes {
    @BeforeAll
    static void before(Check check) {
      check.isTrue(true);
    }

    @AfterAll
    static void after(Check check) {
      check.isTrue(true);
    }

    @TestFactory
    Stream<DynamicTest> sizes(Check check) {
      return Stream.of(1, 2, 3).map(n -> dynamicTest("size " + n, () -> check.equal(n, n)));
    }

    @Nested
    class Inner {
      @Test
      void deep(Check check) {
        check.isTrue(true);
      }
    }
  }

  @ExtendWith(AssayExtension.class)
  public static class Many {
    @RepeatedTest(300)
    void twice(Check check) {
      check.isTrue(true);
      check.isFalse(false);
    }
  }

  @ExtendWith(AssayExtension.class)
  @DisplayName("Awkward")
  public static class Awkward {
    @Test
    @DisplayName("thé 🍵")
    void tea(Check check) {
      check.todo("\u001b[2Jwipe\r\n::error::x \u009b \u202e").isTrue(false);
    }
  }

  @ExtendWith(AssayExtension.class)
  public static class FailsThenThrows {
    @Test
    void many(Check check) {
      for (int i = 0; i < 200; i++) {
        check.equal(i, -1);
      }
      throw new IllegalStateException("and then this");
    }

    @Test
    void one(Check check) {
      check.equal(1, 2);
    }
  }

  @ExtendWith(AssayExtension.class)
  public static class Flood {
    @RepeatedTest(30)
    void fails(Check check) {
      for (int i = 0; i < 60; i++) {
        check.fail("x".repeat(6_000));
      }
    }
  }

  @ExtendWith(AssayExtension.class)
  public static class Schedule {
    @Test
    void races(Check check, ActorHarness actors) {
      actors.explore(
          run -> {
            run.<String>spawn("echo", (context, message) -> {}).tell("hello");
            run.runUntilIdle();
            check.isTrue(false);
          });
    }
  }

  public static class UnprintableError {
    @Test
    void throwsIt() {
      RuntimeException first =
          new RuntimeException() {
            @Override
            public String getMessage() {
              throw new UnsupportedOperationException();
            }
          };
      first.initCause(new IllegalStateException("x".repeat(1_000_000), first));
      throw first;
    }
  }

  @ExtendWith(AssayExtension.class)
  @TestMethodOrder(MethodOrderer.MethodName.class)
  public static class Late {
    private static final AtomicReference<Check> LEAKED = new AtomicReference<>();

    @Test
    void first(Check check) {
      LEAKED.set(check);
    }

    @Test
    void second() {
      assertThatIllegalStateException().isThrownBy(() -> LEAKED.get().isTrue(false));
    }
  }

  @ExtendWith(AssayExtension.class)
  public static class LaterThanTheRun {
    @Test
    void leaks(Check check) {
      afterTheRun = () -> assertThatIllegalStateException().isThrownBy(() -> check.isTrue(false));
    }
  }

  /** A user's test of their own extension. */
  @ExtendWith(AssayExtension.class)
  public static class RunsOtherTests {
    @Test
    void throughTheTestKitAndALauncher(Check check) {
      EngineTestKit.engine("junit-jupiter")
          .selectors(selectClass(Mixed.class), selectClass(Late.class))
          .execute();
      SummaryGeneratingListener summary = new SummaryGeneratingListener();
      Launch.execute(Map.of(), summary, Mixed.class, Late.class);
      check.equal(summary.getSummary().getTestsStartedCount(), 5L);
    }
  }
}
