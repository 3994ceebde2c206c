package dev.graphscout.prediction.outside;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.prediction.provider.Predictor;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One run's conversation with an outside program. A program that fails is not asked again. */
final class OutsidePredictor implements Predictor {
  private final KnownGraph known;
  private final OutsideProvider provider;
  private final ProgramPool pool;
  private ProgramPool.Program program;
  // Absent until the program has been told of this run.
  private @Nullable StepWriter steps;
  private boolean over;
  private boolean warned;

  OutsidePredictor(KnownGraph known, OutsideProvider provider, ProgramPool pool) {
    this.known = known;
    this.provider = provider;
    this.pool = pool;
    program = pool.take();
  }

  @Override
  public int next() {
    try {
      return over ? KnownGraph.NONE : catchUp();
    } catch (IOException e) {
      fail(e, "; the run goes on with NN's steps");
      return KnownGraph.NONE;
    }
  }

  private int catchUp() throws IOException {
    StepWriter writer = steps == null ? begin() : steps;
    int choice = KnownGraph.NONE;
    while (writer.hasNext()) {
      String line = ask(writer.next());
      JsonNode answer = Json.parse(line, JsonNode.class).orElse(MissingNode.getInstance());
      if (program.spec() == null
          && !answer.has("next")
          && answer.path("runs").asText().equals("many")) {
        program = new ProgramPool.Program(program.process(), specIn(answer.path("observe")));
        writer = begin();
      } else if (!writer.hasNext()) {
        choice = vertexIn(answer, line, writer);
      }
    }
    return choice;
  }

  private StepWriter begin() throws IOException {
    if (program.spec() != null) {
      ask(Map.of("begin", Map.of("instance", provider.instance())));
    }
    steps =
        new StepWriter(
            known, Objects.requireNonNullElse(program.spec(), ObservationSpec.EDGES_ONLY));
    return steps;
  }

  private static ObservationSpec specIn(JsonNode observe) throws IOException {
    try {
      return observe.isMissingNode()
          ? ObservationSpec.EDGES_ONLY
          : ObservationSpec.of(
              observe.path("candidates").asInt(),
              observe.path("features").asText("none"),
              observe.path("edges").asBoolean(true));
    } catch (InputException e) {
      throw new IOException("cannot be served: " + e.getMessage(), e);
    }
  }

  private String ask(Object message) throws IOException {
    return program.process().ask(Json.line(message), provider.timeout());
  }

  private int vertexIn(JsonNode answer, String line, StepWriter writer) {
    JsonNode next = answer.path("next");
    int vertex =
        next.isTextual() || next.isNumber() ? writer.vertexOf(next.asText()) : KnownGraph.NONE;
    if (next.isNull() || known.isFrontier(vertex)) {
      return vertex;
    }
    if (!warned) {
      warned = true;
      provider
          .warnings()
          .accept(
              "the predictor answered "
                  + InputException.quote(line)
                  + (answer.isMissingNode()
                      ? ", which is not JSON"
                      : ", which names no frontier vertex")
                  + "; NN's step replaces each such answer");
    }
    return KnownGraph.NONE;
  }

  private void fail(IOException cause, String consequence) {
    over = true;
    program.process().close();
    String problem = "the predictor " + cause.getMessage();
    if (provider.strict()) {
      throw new IllegalStateException(
          problem + " (" + String.join(" ", provider.command()) + ")", cause);
    }
    provider.warnings().accept(problem + consequence);
  }

  @Override
  public void end(double cost) {
    finish(Map.of("cost", cost));
  }

  @Override
  public void close() {
    finish(Map.of());
  }

  private void finish(Map<String, Double> result) {
    if (over) {
      return;
    }
    over = true;
    if (steps != null && program.spec() == null) {
      program.process().close();
      return;
    }
    try {
      if (steps != null) {
        ask(Map.of("end", result));
      }
      pool.giveBack(program);
    } catch (IOException e) {
      fail(e, " at the end of its run");
    }
  }
}
