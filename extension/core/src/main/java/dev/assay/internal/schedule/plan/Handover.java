package dev.assay.internal.schedule.plan;

/**
 * What the public types keep from users, but the harness needs. Their package implements it and
 * depends on this one, which therefore cannot name them.
 *
 * @param <E> an exploration
 * @param <T> a trace
 */
public interface Handover<E, T> {

  Plan planOf(E exploration);

  RuntimeException injectedCrash(String actor);

  AssertionError explorationFailure(String message, Throwable cause, Finding<T> finding);
}
