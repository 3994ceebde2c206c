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

  /** The revision that this release writes. */
  public static final int CURRENT = 3;

  /** The last to change the guarded scheme. */
  public static final int GUARDED = 3;

  /** The last to change how any model may walk. */
  public static final int MODELS = 2;

  /** The last to change the forecasts for unseen complete graphs. */
  public static final int LANDMARKS = 3;

  /** The last to change the solver's tours of graphs with more than 200 vertices. */
  public static final int SOLVER = 3;

  /** The one before that to change them, on large street graphs only. */
  public static final int REGION_SEARCH = 2;

  /** The last to change how a live session goes on after a change. */
  public static final int CHANGES = 3;

  /** The last to read some files as other graphs. */
  public static final int READERS = 3;

  private Revision() {}

  /** The revision that a file records, or does not. */
  public static int of(@Nullable Integer recorded) {
    InputException.require(
        recorded == null || recorded <= CURRENT,
        "this was written by a newer release; upgrade GraphScout");
    return recorded == null ? FIRST : recorded;
  }
}
