package dev.graphscout.prediction.outside;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.PerInstance;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.prediction.provider.WithoutCoordinates;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Asks a program over JSON lines. It is started for each run, unless it says that it serves many.
 * No shell is involved.
 */
public final class OutsideProvider implements PredictionProvider, PerInstance, AutoCloseable {
  /** How long one answer may take, unless the user says otherwise. */
  public static final String TIMEOUT = "10s";

  private final List<String> command;
  private final Duration timeout;
  private final Consumer<String> warnings;
  private final boolean strict;
  private final ProgramPool pool;
  private final boolean blind;
  private final String instance;

  /**
   * Starts nothing yet.
   *
   * @param timeout how long one answer may take
   * @param strict whether a program that dies or falls silent fails the run, rather than leave it
   *     to NN
   */
  public OutsideProvider(
      List<String> command, Duration timeout, Consumer<String> warnings, boolean strict) {
    this.command = command;
    this.timeout = timeout;
    this.warnings = warnings;
    this.strict = strict;
    pool = new ProgramPool(command);
    blind = false;
    instance = "";
  }

  private OutsideProvider(OutsideProvider same, boolean blind, String instance) {
    command = same.command;
    timeout = same.timeout;
    warnings = same.warnings;
    strict = same.strict;
    pool = same.pool;
    this.blind = blind;
    this.instance = instance;
  }

  public OutsideProvider withoutCoordinates() {
    return new OutsideProvider(this, true, instance);
  }

  @Override
  public OutsideProvider on(String name) {
    return new OutsideProvider(this, blind, name);
  }

  public List<String> command() {
    return command;
  }

  Duration timeout() {
    return timeout;
  }

  Consumer<String> warnings() {
    return warnings;
  }

  boolean strict() {
    return strict;
  }

  String instance() {
    return instance;
  }

  /** Ends the programs that wait for another run. A later run starts them again. */
  @Override
  public void close() {
    pool.close(timeout);
  }

  /** Splits a command at blanks. Single or double quotes keep blanks; nothing else is special. */
  public static List<String> words(String command) {
    List<String> words = new ArrayList<>();
    StringBuilder word = null;
    char quote = 0;
    for (int i = 0; i <= command.length(); i++) {
      char c = i < command.length() ? command.charAt(i) : ' ';
      if (quote == 0 && Character.isWhitespace(c)) {
        if (word != null) {
          words.add(word.toString());
        }
        word = null;
        continue;
      }
      word = word == null ? new StringBuilder() : word;
      if (c == quote || (quote == 0 && (c == '"' || c == '\''))) {
        quote = quote == 0 ? c : 0;
      } else {
        word.append(c);
      }
    }
    InputException.require(quote == 0, "the predictor's command has an unclosed quote");
    InputException.require(!words.isEmpty(), "the predictor's command is empty");
    return words;
  }

  @Override
  public String name() {
    return "predictor";
  }

  @Override
  public Predictor open(KnownGraph known) {
    return new OutsidePredictor(blind ? new WithoutCoordinates(known) : known, this, pool);
  }

  /** The words of a command that name files, such as its script. */
  public static List<Path> files(List<String> command) {
    return command.stream().map(File::new).filter(File::isFile).map(File::toPath).toList();
  }
}
