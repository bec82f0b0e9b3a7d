package dev.assay.grpc;

import io.grpc.Status;
import io.grpc.Status.Code;
import io.grpc.StatusException;
import io.grpc.StatusRuntimeException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/** Assertions on the status of a call. See {@link GrpcAssertions#assertThatStatus}. */
public class StatusAssert extends AbstractAssert<StatusAssert, Status> {

  private final @Nullable Throwable error;

  StatusAssert(@Nullable Throwable error) {
    super(statusOf(error), StatusAssert.class);
    this.error = error;
  }

  /** {@link Status#fromThrowable} does the same, but never returns from a cycle of causes. */
  private static Status statusOf(@Nullable Throwable error) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable cause = error; cause != null && seen.add(cause); cause = cause.getCause()) {
      if (cause instanceof StatusException found) {
        return found.getStatus();
      } else if (cause instanceof StatusRuntimeException found) {
        return found.getStatus();
      }
    }
    return error == null ? Status.OK : Status.UNKNOWN.withCause(error);
  }

  /** Verifies the code. */
  public StatusAssert hasCode(Code expected) {
    Arguments.required(expected, "code");
    if (actual.getCode() != expected) {
      throw mismatch("has the wrong code", expected, actual.getCode(), expected.name());
    }
    return myself;
  }

  /** Verifies that there is a description, and that it contains the text. */
  public StatusAssert hasDescriptionContaining(String part) {
    Arguments.required(part, "text");
    String description = actual.getDescription();
    if (description == null || !description.contains(part)) {
      throw mismatch(
          "has the wrong description",
          part,
          description,
          "a description containing \"" + part + "\"");
    }
    return myself;
  }

  /** Verifies that the code is {@code OK}. */
  public StatusAssert isOk() {
    return hasCode(Code.OK);
  }

  /** Verifies that the code is {@code CANCELLED}. */
  public StatusAssert isCancelled() {
    return hasCode(Code.CANCELLED);
  }

  /** Verifies that the code is {@code UNKNOWN}. */
  public StatusAssert isUnknown() {
    return hasCode(Code.UNKNOWN);
  }

  /** Verifies that the code is {@code INVALID_ARGUMENT}. */
  public StatusAssert isInvalidArgument() {
    return hasCode(Code.INVALID_ARGUMENT);
  }

  /** Verifies that the code is {@code DEADLINE_EXCEEDED}. */
  public StatusAssert isDeadlineExceeded() {
    return hasCode(Code.DEADLINE_EXCEEDED);
  }

  /** Verifies that the code is {@code NOT_FOUND}. */
  public StatusAssert isNotFound() {
    return hasCode(Code.NOT_FOUND);
  }

  /** Verifies that the code is {@code ALREADY_EXISTS}. */
  public StatusAssert isAlreadyExists() {
    return hasCode(Code.ALREADY_EXISTS);
  }

  /** Verifies that the code is {@code PERMISSION_DENIED}. */
  public StatusAssert isPermissionDenied() {
    return hasCode(Code.PERMISSION_DENIED);
  }

  /** Verifies that the code is {@code RESOURCE_EXHAUSTED}. */
  public StatusAssert isResourceExhausted() {
    return hasCode(Code.RESOURCE_EXHAUSTED);
  }

  /** Verifies that the code is {@code FAILED_PRECONDITION}. */
  public StatusAssert isFailedPrecondition() {
    return hasCode(Code.FAILED_PRECONDITION);
  }

  /** Verifies that the code is {@code ABORTED}. */
  public StatusAssert isAborted() {
    return hasCode(Code.ABORTED);
  }

  /** Verifies that the code is {@code OUT_OF_RANGE}. */
  public StatusAssert isOutOfRange() {
    return hasCode(Code.OUT_OF_RANGE);
  }

  /** Verifies that the code is {@code UNIMPLEMENTED}. */
  public StatusAssert isUnimplemented() {
    return hasCode(Code.UNIMPLEMENTED);
  }

  /** Verifies that the code is {@code INTERNAL}. */
  public StatusAssert isInternal() {
    return hasCode(Code.INTERNAL);
  }

  /** Verifies that the code is {@code UNAVAILABLE}. */
  public StatusAssert isUnavailable() {
    return hasCode(Code.UNAVAILABLE);
  }

  /** Verifies that the code is {@code DATA_LOSS}. */
  public StatusAssert isDataLoss() {
    return hasCode(Code.DATA_LOSS);
  }

  /** Verifies that the code is {@code UNAUTHENTICATED}. */
  public StatusAssert isUnauthenticated() {
    return hasCode(Code.UNAUTHENTICATED);
  }

  private AssertionError mismatch(
      String problem, Object expected, @Nullable Object found, String wanted) {
    String description = actual.getDescription();
    Throwable cause = actual.getCause();
    String shown =
        actual.getCode()
            + (description == null ? "" : " \"" + description + "\"")
            + (cause == null ? "" : ", caused by " + cause);
    AssertionError failure =
        failureWithActualExpected(
            found,
            expected,
            "gRPC status %s%n  expected: %s%n  actual  : %s",
            problem,
            wanted,
            shown);
    if (error != null) {
      failure.addSuppressed(error); // Its trace shows the call that failed.
    }
    return failure;
  }
}
