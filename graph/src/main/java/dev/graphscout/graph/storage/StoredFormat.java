package dev.graphscout.graph.storage;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Keywords;
import org.jspecify.annotations.Nullable;

/** Every kind of file that a later release must open, with its newest version. */
public enum StoredFormat {
  MODEL(3),
  CHECKPOINT(2),
  JOURNAL(3),
  RUNS(2),
  SUMMARY(2),
  /** The configs of experiments, and distributions. */
  CONFIG(1);

  private final int version;

  StoredFormat(int version) {
    this.version = version;
  }

  public int version() {
    return version;
  }

  /**
   * The version of a model or a journal. Version 3 adds only the direction and cards without an
   * error, so any other file stays open to releases that know version 2.
   */
  public int version(boolean newer) {
    return newer ? version : 2;
  }

  /** What such a file has in its field {@code format}. */
  public String id() {
    return "graphscout-" + Keywords.of(this);
  }

  /**
   * Refuses a file of another kind, or from a newer release. The caller adds the place.
   *
   * @param otherwise what to say of a file of another kind
   */
  public void check(@Nullable String format, @Nullable Integer found, String otherwise) {
    if (!id().equals(format) || found == null || found < 1) {
      throw new InputException(otherwise);
    }
    checkVersion(found);
  }

  /** Refuses a version that only a newer release can read. */
  public void checkVersion(int found) {
    InputException.require(
        found <= version,
        "this file has version "
            + found
            + " of the "
            + Keywords.of(this)
            + " format, newer than this release's "
            + version
            + "; upgrade GraphScout");
  }
}
