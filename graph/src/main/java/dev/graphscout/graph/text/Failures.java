package dev.graphscout.graph.text;

import dev.graphscout.graph.core.InputException;
import java.io.UncheckedIOException;

/** Words for what went wrong, without a stack trace. */
public final class Failures {
  private Failures() {}

  public static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory with a heap of "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; give Java more, for example with JAVA_OPTS=-Xmx16g";
    }
    boolean worded =
        failure instanceof InputException
            || failure instanceof UncheckedIOException
            || failure instanceof IllegalStateException;
    return worded && failure.getMessage() != null ? failure.getMessage() : failure.toString();
  }
}
