package dev.graphscout.prediction.outside;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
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
 * Starts a program for each run and asks it over JSON lines. No shell is involved.
 *
 * @param timeout how long one answer may take
 * @param strict whether a program that dies or falls silent fails the run, rather than leave it to
 *     NN
 * @param blind whether coordinates are withheld
 */
public record OutsideProvider(
    List<String> command,
    Duration timeout,
    Consumer<String> warnings,
    boolean strict,
    boolean blind)
    implements PredictionProvider {
  public OutsideProvider(
      List<String> command, Duration timeout, Consumer<String> warnings, boolean strict) {
    this(command, timeout, warnings, strict, false);
  }

  public OutsideProvider withoutCoordinates() {
    return new OutsideProvider(command, timeout, warnings, strict, true);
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
    return new OutsidePredictor(blind ? new WithoutCoordinates(known) : known, this);
  }

  /** The words of a command that name files, such as its script. */
  public static List<Path> files(List<String> command) {
    return command.stream().map(File::new).filter(File::isFile).map(File::toPath).toList();
  }
}
