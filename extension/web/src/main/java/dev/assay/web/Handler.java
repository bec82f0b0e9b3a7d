package dev.assay.web;

/**
 * One step in answering a request to a {@link RestServer}. Requests run on threads of their own, so
 * a handler may run several times at once.
 */
@FunctionalInterface
public interface Handler {

  /** Whether the route's next handler runs. */
  enum Next {
    CONTINUE,
    /** The job has its answer. Each of the job's answering methods returns this. */
    STOP
  }

  /**
   * Works on the request.
   *
   * @throws Exception to answer 500 and fail the test
   */
  Next handle(Job job) throws Exception;
}
