package dev.graphscout.exploration.live;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.AppendLog;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A session's journal: a head, and then each accepted message with the target that it got. */
final class Journal implements AutoCloseable {
  private final AppendLog log;
  private @Nullable JournalHead head;
  private boolean disturbed;
  private @Nullable String unwritten;

  /** Takes a recorded message, and answers with its target. */
  interface Player {
    /** With a {@code target}, the searcher goes there whatever the strategy says. */
    String play(@Nullable Report report, Event event, @Nullable String target);
  }

  /** One line after the head. If it does not say who chose the step, the algorithm did. */
  record Entry(@Nullable Report report, @Nullable Event event, String next, @Nullable String by) {
    Event happened() {
      return Objects.requireNonNullElse(event, Event.NONE);
    }

    boolean mayDisturb() {
      return happened().interrupts()
          || happened().isDiverted()
          || (report != null && report.edges().stream().anyMatch(edge -> edge.closed() != null));
    }

    Mover mover() {
      return Stream.of(Mover.FALLBACK, Mover.NN)
          .filter(mover -> Keywords.of(mover).equals(by))
          .findFirst()
          .orElse(Mover.ALGORITHM);
    }
  }

  /** Opens the file and plays what it holds to {@code session}, which answers with its target. */
  Journal(Path file, JournalHead wanted, Player session) {
    log = new AppendLog(file);
    try {
      String rest =
          log.replay(
              (line, number) -> {
                try {
                  replay(line, wanted, session);
                } catch (InputException e) {
                  throw e.at(file, number);
                }
              });
      if (head == null) {
        String first = Json.line(wanted);
        if (!first.startsWith(rest)) {
          throw InputException.in(file, JournalHead.NO_JOURNAL);
        }
        log.append(first);
      }
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
  }

  private void replay(String line, JournalHead wanted, Player session) {
    if (head == null) {
      head = JournalHead.parse(line);
      head.require(wanted);
      return;
    }
    Entry entry;
    try {
      entry = Json.MAPPER.readValue(line, Entry.class);
    } catch (JsonProcessingException e) {
      throw new InputException(
          "the journal is damaged: " + Json.problem(e) + "; cut it before this line");
    }
    disturbed |= entry != null && entry.mayDisturb();
    InputException.require(
        entry != null
            && session
                .play(
                    entry.report(),
                    entry.happened(),
                    head.dictatesMoves(disturbed) ? entry.next() : null)
                .equals(entry.next()),
        "the strategy now chooses another step than the journal holds; resume with the same model"
            + " and options");
  }

  void append(@Nullable Report report, Event event, Move move) {
    unwritten =
        Json.line(
            new Entry(
                report,
                event.equals(Event.NONE) ? null : event,
                move.target(),
                Keywords.of(move.mover())));
    flush();
  }

  /** Writes the last entry, if a failure has kept it out so far. */
  void flush() {
    if (unwritten != null) {
      log.append(unwritten);
      unwritten = null;
    }
  }

  /**
   * Reads the entries of a journal without locking it, so its session may still be running. A last
   * line that is cut short does not count.
   */
  static void read(TextInput input, Consumer<Entry> reader) {
    try (Lines lines = input.lines()) {
      lines.next();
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

    } catch (InputException e) {
      throw e.in(input.file());
    }
  }

  static JournalHead head(TextInput input) {
    try (Lines lines = input.lines()) {
      return JournalHead.parse(String.valueOf(lines.next()));
    } catch (InputException e) {
      throw e.in(input.file());
    }
  }

  @Override
  public void close() {
    log.close();
  }
}
