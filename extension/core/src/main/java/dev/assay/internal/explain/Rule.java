package dev.assay.internal.explain;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.assertj.core.groups.Tuple;
import org.jspecify.annotations.Nullable;

/** The kind of equality that failed. */
enum Rule {
  EQUALS,

  /** {@code deepEqual}, which asks {@code equals} only of values without parts. */
  FIELDS,

  /** AssertJ's recursive comparison, which also pairs the fields of different classes by name. */
  FIELDS_OF_ANY_TYPE;

  /** Whether the value has to be taken apart whatever its {@code equals} says. */
  boolean looksInside(@Nullable Object value) {
    return this != EQUALS && hasParts(value);
  }

  /** Whether these are holders without {@code equals} that this rule compares by their content. */
  boolean acceptsAsPrinted(Object actual, Object expected) {
    boolean holder =
        actual instanceof StringBuilder
            || actual instanceof StringBuffer
            || actual instanceof AtomicBoolean
            || actual instanceof AtomicInteger
            || actual instanceof AtomicLong
            || actual instanceof LongAdder;
    return this != EQUALS
        && holder
        && actual.getClass() == expected.getClass()
        && actual.toString().equals(expected.toString());
  }

  static boolean hasParts(@Nullable Object value) {
    return value instanceof Collection
        || value instanceof Map
        || value instanceof Map.Entry
        || value instanceof Object[]
        || value instanceof Optional
        || value instanceof AtomicReference
        || value instanceof Throwable
        || value instanceof Tuple
        || (value != null && !Shape.of(value).fields().isEmpty());
  }
}
