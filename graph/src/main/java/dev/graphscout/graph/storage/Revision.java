package dev.graphscout.graph.storage;

import dev.graphscout.graph.core.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the ways in which releases have walked. Journals and result folders record it, so that
 * steps and costs from before a change are never taken for ones from after it.
 */
public final class Revision {
  /** That of files which record none. */
  public static final int FIRST = 1;

  /** Revision 2 changed the guarded scheme, how forecasts plan, and the solver on large streets. */
  public static final int CURRENT = 2;

  private Revision() {}

  /** The revision that a file records, or does not. */
  public static int of(@Nullable Integer recorded) {
    InputException.require(
        recorded == null || recorded <= CURRENT,
        "this was written by a newer release; upgrade GraphScout");
    return recorded == null ? FIRST : recorded;
  }
}
