package dev.graphscout.exploration.live;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.Revision;
import dev.graphscout.graph.storage.StoredFormat;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first line of a journal, and all that is known of earlier releases' journals. */
record JournalHead(
    String format,
    int version,
    String strategy,
    @Nullable Integer revision,
    @Nullable Boolean directed) {
  static final String NO_JOURNAL = "this is not a journal; name another file";

  private static final Pattern CHOSEN_LAMBDA =
      Pattern.compile("(?<=^guarded\\(.{1,99}, )(4|8|32)\\)$");

  static JournalHead of(String strategy, boolean directed) {
    return new JournalHead(
        StoredFormat.JOURNAL.id(),
        StoredFormat.JOURNAL.version(directed),
        strategy,
        Revision.CURRENT,
        directed ? true : null);
  }

  /** Whether the reports name arcs. No journal before version 3 does. */
  boolean hasArcs() {
    return Objects.requireNonNullElse(directed, false);
  }

  static JournalHead parse(String line) {
    JournalHead head =
        Json.parse(line, JournalHead.class).orElseThrow(() -> new InputException(NO_JOURNAL));
    StoredFormat.JOURNAL.check(head.format, head.version, NO_JOURNAL);
    return head;
  }

  /**
   * Whether the strategy may now choose other moves, so that the recorded ones must be imposed.
   *
   * @param disturbed whether anything but the steps has happened so far
   */
  boolean dictatesMoves(boolean disturbed) {
    int written = Revision.of(revision);
    return (written < Revision.CHANGES && disturbed)
        || (written < Revision.GUARDED && strategy.startsWith("guarded("))
        || (written < Revision.MODELS && follows("forecast|policy"))
        || (written < Revision.LANDMARKS && follows("forecast"))
        || (written < Revision.SOLVER && follows("map"));
  }

  private boolean follows(String kinds) {
    return strategy.matches("(\\w+\\()?(" + kinds + ")(,.*)?");
  }

  /** Refuses another kind of session. In the first revision, a card may have chosen another λ. */
  void require(JournalHead session) {
    InputException.require(
        hasArcs() == session.hasArcs(),
        "this journal was made "
            + (hasArcs() ? "with" : "without")
            + " --directed; give the same options, or name another file");
    String wanted = session.strategy;
    InputException.require(
        Revision.of(revision) == Revision.FIRST
            ? withoutLambda(strategy).equals(withoutLambda(wanted))
            : strategy.equals(wanted),
        "this journal was made with "
            + InputException.quote(strategy)
            + ", not "
            + InputException.quote(wanted)
            + "; give the same options, or name another file");
  }

  private static String withoutLambda(String name) {
    return CHOSEN_LAMBDA.matcher(name).replaceFirst("");
  }
}
