package dev.graphscout.exploration.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.AppendLog;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.Revision;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A session's journal: a head, and then each accepted message with the target that it got. */
final class Journal implements AutoCloseable {
  private static final String NO_JOURNAL = "this is not a journal; name another file";

  // The strategies whose steps have changed since the first revision, and the λ that a card chose.
  private static final Pattern CHANGED =
      Pattern.compile("^guarded\\(|(^|\\()(forecast|policy)(,|$)");
  private static final Pattern CHOSEN_LAMBDA =
      Pattern.compile("(?<=^guarded\\(.{1,99}, )(4|8|32)\\)$");

  private final AppendLog log;
  private boolean headed;
  private boolean dictated;

  /** Takes a recorded message, and answers with its target. */
  interface Player {
    /** With a {@code target}, the searcher goes there whatever the strategy says. */
    String play(@Nullable Report report, Event event, @Nullable String target);
  }

  private record Head(String format, int version, String strategy, @Nullable Integer revision) {}

  /** One line after the head. Version 1 has only reports, and does not say who chose a step. */
  record Entry(@Nullable Report report, @Nullable Event event, String next, @Nullable String by) {
    Event happened() {
      return Objects.requireNonNullElse(event, Event.NONE);
    }
  }

  /** Opens the file and plays what it holds to {@code session}, which answers with its target. */
  Journal(Path file, String strategy, Player session) {
    log = new AppendLog(file);
    String head =
        Json.line(
            new Head(
                StoredFormat.JOURNAL.id(),
                StoredFormat.JOURNAL.version(),
                strategy,
                Revision.CURRENT));
    try {
      String rest =
          log.replay(
              (line, number) -> {
                try {
                  replay(line, strategy, session);
                } catch (InputException e) {
                  throw e.at(file, number);
                } catch (JsonProcessingException e) {
                  throw InputException.at(
                      file,
                      number,
                      headed
                          ? "the journal is damaged: "
                              + Json.problem(e)
                              + "; cut it before this line"
                          : NO_JOURNAL);
                }
              });
      if (!headed && !head.startsWith(rest)) {
        throw InputException.in(file, NO_JOURNAL);
      }
      if (!headed) {
        log.append(head);
      }
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
  }

  private void replay(String line, String strategy, Player session) throws JsonProcessingException {
    if (headed) {
      Entry entry = Json.MAPPER.readValue(line, Entry.class);
      InputException.require(
          entry != null
              && session
                  .play(entry.report(), entry.happened(), dictated ? entry.next() : null)
                  .equals(entry.next()),
          "the strategy now chooses another step than the journal holds; resume with the same model"
              + " and options");
      return;
    }
    Head head = Json.MAPPER.readValue(line, Head.class);
    if (head == null) {
      throw new InputException(NO_JOURNAL);
    }
    StoredFormat.JOURNAL.check(head.format(), head.version(), NO_JOURNAL);
    dictated =
        Revision.of(head.revision()) < Revision.CURRENT && CHANGED.matcher(head.strategy()).find();
    InputException.require(
        dictated
            ? withoutLambda(head.strategy()).equals(withoutLambda(strategy))
            : head.strategy().equals(strategy),
        "this journal was made with "
            + InputException.quote(head.strategy())
            + ", not "
            + InputException.quote(strategy)
            + "; give the same options, or name another file");
    headed = true;
  }

  private static String withoutLambda(String strategy) {
    return CHOSEN_LAMBDA.matcher(strategy).replaceFirst("");
  }

  void append(@Nullable Report report, Event event, Move move) {
    log.append(
        Json.line(
            new Entry(
                report,
                event.equals(Event.NONE) ? null : event,
                move.target(),
                Keywords.of(move.mover()))));
  }

  /**
   * Reads a journal without locking it, so its session may still be running. A last line that is
   * cut short does not count.
   *
   * @return the name of its strategy
   */
  static String read(TextInput input, Consumer<Entry> reader) {
    try (Lines lines = input.lines()) {
      Head head =
          Json.parse(String.valueOf(lines.next()), Head.class)
              .orElseThrow(() -> new InputException(NO_JOURNAL));
      StoredFormat.JOURNAL.check(head.format(), head.version(), NO_JOURNAL);
      for (String line; (line = lines.next()) != null; ) {
        long number = lines.number();
        Optional<Entry> entry = Json.parse(line, Entry.class);
        try {
          InputException.require(
              entry.isPresent() || Lines.trim(line).isEmpty() || lines.next() == null,
              "the journal is damaged; cut it before this line");
          entry.ifPresent(reader);
        } catch (InputException e) {
          throw e.at(input.file(), number);
        }
      }
      return head.strategy();
    } catch (InputException e) {
      throw e.in(input.file());
    }
  }

  @Override
  public void close() {
    log.close();
  }
}
