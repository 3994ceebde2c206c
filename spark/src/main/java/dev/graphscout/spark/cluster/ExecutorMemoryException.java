package dev.graphscout.spark.cluster;

/**
 * A task ran out of memory. Spark tries such a task again, whereas the error itself would also end
 * the executor and every other task on it.
 */
final class ExecutorMemoryException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  ExecutorMemoryException() {
    super(
        "an executor ran out of memory with a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB; raise spark.executor.memory");
  }
}
