package dev.assay;

import dev.assay.internal.environment.EnvironmentScope;
import dev.assay.internal.junit.Scope;
import dev.assay.internal.reflect.Access;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.LifecycleMethodExecutionExceptionHandler;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;

/**
 * Injects a {@link Check}, any subclass of it with a public constructor that takes a {@code Check},
 * the actor harness and every other {@link dev.assay.fixture.Fixture}, and fails each test with all
 * the checks that failed in it.
 *
 * <pre>{@code
 * @ExtendWith(AssayExtension.class)
 * class BasketTest {
 *   @Test
 *   void totals(Check check) { ... }
 * }
 * }</pre>
 *
 * <p>A test's constructor, {@code @BeforeEach} methods, body and {@code @AfterEach} methods share
 * one record of checks. Checks in {@code @BeforeAll}, {@code @AfterAll} and a per-class constructor
 * fail the class. JUnit's auto-detection of extensions finds this one.
 */
public final class AssayExtension
    implements ParameterResolver,
        BeforeAllCallback,
        BeforeEachCallback,
        AfterEachCallback,
        AfterAllCallback,
        InvocationInterceptor,
        TestExecutionExceptionHandler,
        LifecycleMethodExecutionExceptionHandler {

  /** JUnit calls this. */
  public AssayExtension() {}

  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    // By default a constructor gets the class's context, and parallel tests would share a ledger.
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return Check.class.isAssignableFrom(type) || Scope.hasFixture(context, type);
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    Scope scope = Scope.of(context);
    if (!Check.class.isAssignableFrom(type)) {
      return scope.fixture(parameter.getParameter());
    }
    Check check = new Check(scope.ledgerForCheck());
    return type == Check.class ? check : extend(check, type);
  }

  private static Object extend(Check origin, Class<?> subclass) {
    try {
      Constructor<?> constructor = subclass.getDeclaredConstructor(Check.class);
      Access.open(subclass);
      constructor.setAccessible(true);
      return constructor.newInstance(origin);
    } catch (InvocationTargetException e) {
      throw new ParameterResolutionException(
          "The constructor of " + subclass.getName() + " threw " + e.getCause(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new ParameterResolutionException(
          ("Cannot inject %s. It must be a concrete class, static if nested, with the constructor"
                  + " public %s(Check origin) { super(origin); }")
              .formatted(subclass.getName(), subclass.getSimpleName()),
          e);
    }
  }

  @Override
  public void beforeAll(ExtensionContext context) {
    EnvironmentScope.begin(context);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    EnvironmentScope.begin(context);
    Scope.of(context).startTest();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    finish(context);
  }

  @Override
  public void afterAll(ExtensionContext context) {
    finish(context);
  }

  private static void finish(ExtensionContext context) {
    Scope scope = Scope.find(context);
    if (scope != null) {
      scope.afterCallbacks();
    }
  }

  @Override
  public <T> T interceptTestClassConstructor(
      Invocation<T> invocation,
      ReflectiveInvocationContext<Constructor<T>> call,
      ExtensionContext context)
      throws Throwable {
    return EnvironmentScope.around(context, invocation);
  }

  @Override
  public <T> T interceptTestFactoryMethod(
      Invocation<T> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext context)
      throws Throwable {
    return EnvironmentScope.around(context, invocation);
  }

  @Override
  public void interceptBeforeAllMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    EnvironmentScope.around(context, invocation);
  }

  @Override
  public void interceptBeforeEachMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    EnvironmentScope.around(context, invocation);
  }

  @Override
  public void interceptTestMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    EnvironmentScope.around(context, invocation);
  }

  @Override
  public void interceptTestTemplateMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    EnvironmentScope.around(context, invocation);
  }

  @Override
  public void interceptAfterEachMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    EnvironmentScope.around(context, invocation);
  }

  @Override
  public void interceptAfterAllMethod(
      Invocation<@Nullable Void> invocation,
      ReflectiveInvocationContext<Method> call,
      ExtensionContext context)
      throws Throwable {
    EnvironmentScope.around(context, invocation);
  }

  @Override
  public void interceptDynamicTest(
      Invocation<@Nullable Void> invocation,
      DynamicTestInvocationContext dynamicTest,
      ExtensionContext context)
      throws Throwable {
    Scope scope = Scope.of(context);
    scope.startDynamicTest();
    Throwable known = null;
    try {
      EnvironmentScope.around(context, invocation);
    } catch (Throwable thrown) {
      known = scope.withFailures(thrown);
    }
    scope.finishDynamicTest(known);
  }

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    throw withFailures(context, thrown);
  }

  @Override
  public void handleBeforeAllMethodExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    throw withFailures(context, thrown);
  }

  @Override
  public void handleBeforeEachMethodExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    throw withFailures(context, thrown);
  }

  @Override
  public void handleAfterEachMethodExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    throw withFailures(context, thrown);
  }

  @Override
  public void handleAfterAllMethodExecutionException(ExtensionContext context, Throwable thrown)
      throws Throwable {
    throw withFailures(context, thrown);
  }

  private static Throwable withFailures(ExtensionContext context, Throwable thrown) {
    Scope scope = Scope.find(context);
    return scope == null ? thrown : scope.withFailures(thrown);
  }
}
