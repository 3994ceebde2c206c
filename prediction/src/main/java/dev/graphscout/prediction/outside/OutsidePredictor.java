package dev.graphscout.prediction.outside;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.prediction.provider.Predictor;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run's conversation with an outside program. A program that fails is not asked again. */
final class OutsidePredictor implements Predictor {
  private static final int PROTOCOL = 1;

  private final KnownGraph known;
  private final ChildProcess child;
  private final OutsideProvider provider;
  private final Map<String, Integer> sighted = new HashMap<>();
  private int sent;
  private boolean failed;
  private boolean warned;

  private record Edge(String to, double cost, @JsonUnwrapped @Nullable PointFields at) {}

  private record PointFields(
      @Nullable Double x, @Nullable Double y, @Nullable Double lon, @Nullable Double lat) {
    static PointFields of(Point point) {
      return point.degrees()
          ? new PointFields(null, null, point.x(), point.y())
          : new PointFields(point.x(), point.y(), null, null);
    }
  }

  private record Reveal(
      int protocol,
      @Nullable Boolean directed,
      String vertex,
      @JsonUnwrapped @Nullable PointFields at,
      List<Edge> edges) {}

  OutsidePredictor(KnownGraph known, OutsideProvider provider) {
    this.known = known;
    this.provider = provider;
    child = new ChildProcess(provider.command());
  }

  @Override
  public int next() {
    String answer = null;
    try {
      while (!failed && sent < known.exploredCount()) {
        answer = child.ask(reveal(known.explored(sent++)), provider.timeout());
      }
    } catch (IOException e) {
      if (provider.strict()) {
        throw new IllegalStateException("the predictor " + e.getMessage(), e);
      }
      failed = true;
      provider
          .warnings()
          .accept("the predictor " + e.getMessage() + "; the run goes on with NN's steps");
      child.close();
    }
    return failed || answer == null ? KnownGraph.NONE : vertexIn(answer);
  }

  private String reveal(int vertex) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < known.degree(vertex); i++) {
      String label = known.label(known.neighbor(vertex, i));
      sighted.put(label, known.neighbor(vertex, i));
      edges.add(new Edge(label, known.cost(vertex, i), fieldsOf(known.neighbor(vertex, i))));
    }
    return Json.line(
        new Reveal(
            PROTOCOL,
            known.isDirected() ? true : null,
            known.label(vertex),
            fieldsOf(vertex),
            edges));
  }

  private @Nullable PointFields fieldsOf(int vertex) {
    return known.coordinates(vertex).map(PointFields::of).orElse(null);
  }

  private int vertexIn(String answer) {
    String problem;
    try {
      JsonNode next = Json.MAPPER.readTree(answer).path("next");
      int vertex =
          next.isTextual() || next.isNumber()
              ? sighted.getOrDefault(next.asText(), KnownGraph.NONE)
              : KnownGraph.NONE;
      if (next.isNull() || known.isFrontier(vertex)) {
        return vertex;
      }
      problem = "which names no frontier vertex";
    } catch (JsonProcessingException e) {
      problem = "which is not JSON";
    }
    if (!warned) {
      warned = true;
      provider
          .warnings()
          .accept(
              "the predictor answered "
                  + InputException.quote(answer)
                  + ", "
                  + problem
                  + "; NN's step replaces each such answer");
    }
    return KnownGraph.NONE;
  }

  @Override
  public void close() {
    child.close();
  }
}
