package dev.graphscout.prediction.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.fixed.TreeParameters;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.policy.PolicyParameters;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The model file: one JSON object that names its format and version. */
final class ModelFile {
  private static final String FORMAT = "graphscout-model";
  private static final int VERSION = 1;
  private static final Map<String, Class<? extends Parameters>> KINDS =
      Map.of(
          "tree",
          TreeParameters.class,
          "tour",
          TourParameters.class,
          "forecast",
          ForecastParameters.class,
          "policy",
          PolicyParameters.class);

  private ModelFile() {}

  private record Head(@Nullable String format, @Nullable Integer version, @Nullable String kind) {}

  private record Content<P>(
      String format, int version, String kind, Card card, List<String> labels, P parameters) {}

  static String kindOf(Parameters parameters) {
    return KINDS.entrySet().stream()
        .filter(kind -> kind.getValue().isInstance(parameters))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  static void write(Path file, Model model) {
    OutputFile.write(
        file,
        out -> {
          Json.MAPPER.writeValue(
              out,
              new Content<>(
                  FORMAT,
                  VERSION,
                  model.name(),
                  model.card(),
                  model.labels().asList(),
                  model.parameters()));
          out.write('\n');
        });
  }

  static Model read(Path file) {
    TextInput input = new TextInput(file, note -> {});
    if (!Lines.trim(input.head()).startsWith("{")) {
      throw InputException.in(
          file, "this is not a model; make one with scout train, or give a tour with --tour");
    }
    try (Reader first = input.reader();
        Reader second = input.reader()) {
      Class<? extends Parameters> kind = kindIn(file, Json.MAPPER.readValue(first, Head.class));
      Content<Parameters> content =
          Json.MAPPER.readValue(
              second, Json.MAPPER.getTypeFactory().constructParametricType(Content.class, kind));
      return checked(file, content);
    } catch (JsonProcessingException e) {
      long line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw InputException.at(file, line, damaged(Json.problem(e)));
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private static Class<? extends Parameters> kindIn(Path file, Head head) {
    if (!FORMAT.equals(head.format()) || head.version() == null || head.version() < 1) {
      throw InputException.in(file, "this JSON is not a model; make one with scout train");
    }
    Class<? extends Parameters> kind = KINDS.get(String.valueOf(head.kind()));
    if (head.version() > VERSION) {
      throw InputException.in(
          file,
          "this model has format version "
              + head.version()
              + ", newer than this release's "
              + VERSION
              + "; upgrade GraphScout");
    }
    if (kind == null) {
      throw InputException.in(
          file,
          "the kind "
              + InputException.quote(String.valueOf(head.kind()))
              + " is unknown, so the model is damaged or newer; train it again, or upgrade"
              + " GraphScout");
    }
    return kind;
  }

  private static Model checked(Path file, Content<Parameters> content) {
    try {
      Labels labels = Labels.of(content.labels());
      content.parameters().check(labels);
      return new Model(labels, content.parameters(), content.card());
    } catch (InputException e) {
      throw InputException.in(file, damaged(String.valueOf(e.getMessage())));
    }
  }

  private static String damaged(String problem) {
    return "the model is damaged: " + problem + "; copy it again, or train it again";
  }
}
