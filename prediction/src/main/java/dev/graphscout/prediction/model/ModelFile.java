package dev.graphscout.prediction.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.parameters.Parameters;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The model file: one JSON object that names its format and version. */
final class ModelFile {

  private ModelFile() {}

  private record Head(@Nullable String format, @Nullable Integer version, @Nullable String kind) {}

  private record Content<P>(
      String format,
      int version,
      String kind,
      Card card,
      List<String> labels,
      P parameters,
      @Nullable Part<P> directed) {}

  /** A model of the same kind and labels that is built in. */
  private record Part<P>(Card card, P parameters) {}

  static void write(Path file, Model model) {
    Model onArcs = model.forKind(true);
    OutputFile.write(
        file,
        out -> {
          Json.MAPPER.writeValue(
              out,
              new Content<>(
                  StoredFormat.MODEL.id(),
                  StoredFormat.MODEL.version(model.isDirected() || lacksFigure(model.card())),
                  model.name(),
                  model.card(),
                  model.labels().asList(),
                  model.parameters(),
                  onArcs.equals(model) ? null : new Part<>(onArcs.card(), onArcs.parameters())));
          out.write('\n');
        });
  }

  private static boolean lacksFigure(Card card) {
    return card.empiricalCost() == null
        || (card.validation() != null && card.validation().eta() == null);
  }

  static Model read(Path file) {
    TextInput input = new TextInput(file, note -> {});
    if (!Lines.trim(input.head()).startsWith("{")) {
      throw InputException.in(
          file, "this is not a model; make one with scout train, or give a tour with --tour");
    }
    try (Reader first = input.reader();
        Reader second = input.reader()) {
      Class<? extends Parameters> kind = kindIn(Json.MAPPER.readValue(first, Head.class));
      Content<Parameters> content =
          Json.MAPPER.readValue(
              second, Json.MAPPER.getTypeFactory().constructParametricType(Content.class, kind));
      return checked(file, content);
    } catch (InputException e) {
      throw e.in(file);
    } catch (JsonProcessingException e) {
      long line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
      throw InputException.at(file, line, damaged(Json.problem(e)));
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private static Class<? extends Parameters> kindIn(Head head) {
    StoredFormat.MODEL.check(
        head.format(), head.version(), "this JSON is not a model; make one with scout train");
    String name = String.valueOf(head.kind());
    return ModelKind.named(name)
        .orElseThrow(
            () ->
                new InputException(
                    "the kind "
                        + InputException.quote(name)
                        + " is unknown, so the model is damaged or newer; train it again, or"
                        + " upgrade GraphScout"))
        .parameters;
  }

  private static Model checked(Path file, Content<Parameters> content) {
    try {
      Labels labels = Labels.of(content.labels());
      content.parameters().check(labels);
      Model model = new Model(labels, content.parameters(), content.card());
      Part<Parameters> part = content.directed();
      if (part == null) {
        return model;
      }
      part.parameters().check(labels);
      return model.withDirected(new Model(labels, part.parameters(), part.card()));
    } catch (InputException e) {
      throw InputException.in(file, damaged(String.valueOf(e.getMessage())));
    }
  }

  private static String damaged(String problem) {
    return "the model is damaged: " + problem + "; copy it again, or train it again";
  }
}
