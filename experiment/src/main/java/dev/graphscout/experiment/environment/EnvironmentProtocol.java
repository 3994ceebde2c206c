package dev.graphscout.experiment.environment;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.prediction.outside.StepMessage;
import dev.graphscout.prediction.outside.StepWriter;
import dev.graphscout.training.evaluate.Case;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Episodes over JSON lines. Each line moves any number of them, and gets one line back. */
public final class EnvironmentProtocol {
  // Starting a thread costs as much as a few steps.
  private static final int STEPS_PER_THREAD = 8;

  private final Episodes offered;
  private final int threads;
  private final Map<Integer, Episode> open = new ConcurrentHashMap<>();

  private record Greeting(int protocol, List<String> instances, int features, float bound) {}

  private record Request(@Nullable List<Order> episodes, @Nullable Boolean close) {}

  /** Begins an episode if it names an instance, and otherwise takes a step. */
  private record Order(
      @Nullable Integer instance,
      @Nullable String start,
      @Nullable Long draw,
      @Nullable String next,
      @Nullable Boolean orNearest) {}

  private EnvironmentProtocol(Episodes offered, int threads) {
    this.offered = offered;
    this.threads = threads;
  }

  /** Serves until the client closes the environment or goes away, and says whether it closed it. */
  public static boolean serve(Episodes offered, int threads, Reader in, PrintWriter out) {
    EnvironmentProtocol protocol = new EnvironmentProtocol(offered, threads);
    try {
      return protocol.serve(new Lines(Path.of("input"), in), out);
    } finally {
      protocol.open.values().forEach(Episode::close);
    }
  }

  private boolean serve(Lines lines, PrintWriter out) {
    out.write(
        Json.line(
                new Greeting(
                    StepMessage.PROTOCOL,
                    offered.dataset().names(),
                    offered.spec().features().count(),
                    StepWriter.FEATURE_BOUND))
            + "\n");
    // Checking for an error also flushes.
    while (!out.checkError()) {
      List<Supplier<Episode.State>> moves;
      try {
        String line = lines.next();
        Request request = line == null ? null : read(line);
        if (request == null || Objects.equals(request.close(), true)) {
          return request != null;
        }
        moves = checked(request);
      } catch (InputException e) {
        out.write(Json.line(Map.of("error", String.valueOf(e.getMessage()))) + "\n");
        continue;
      }
      answer(moves, out);
    }
    return false;
  }

  /** The features come last and as one array, so that a client need not parse them as JSON. */
  private void answer(List<Supplier<Episode.State>> moves, PrintWriter out) {
    int size = Float.BYTES * offered.spec().candidates() * offered.spec().features().count();
    byte[] features = new byte[Math.multiplyExact(size, moves.size())];
    List<String> states =
        Parallel.map(
            Math.min(threads, moves.size() / STEPS_PER_THREAD),
            moves.size(),
            k -> {
              Episode.State state = moves.get(k).get();
              byte[] own = state.step().features();
              if (own != null) {
                System.arraycopy(own, 0, features, k * size, own.length);
              }
              return Json.line(state.withoutFeatures());
            });
    out.write("{\"episodes\":[" + String.join(",", states) + "],\"features\":\"");
    out.write(Base64.getEncoder().encodeToString(features));
    out.write("\"}\n");
  }

  private static Request read(String line) {
    try {
      return Objects.requireNonNullElse(
          Json.MAPPER.readValue(line, Request.class), new Request(null, null));
    } catch (JsonProcessingException e) {
      throw new InputException("this line is no request: " + Json.problem(e));
    }
  }

  /** Checks all orders before any is carried out, so that a refusal changes nothing. */
  private List<Supplier<Episode.State>> checked(Request request) {
    List<Order> orders = request.episodes();
    if (orders == null) {
      throw new InputException("a request needs a list \"episodes\", or \"close\": true");
    }
    List<Supplier<Episode.State>> moves = new ArrayList<>();
    for (Order order : orders) {
      try {
        moves.add(checked(moves.size(), order));
      } catch (InputException e) {
        throw orders.size() == 1
            ? e
            : new InputException("episode " + moves.size() + ": " + e.getMessage());
      }
    }
    return moves;
  }

  private Supplier<Episode.State> checked(int slot, Order order) {
    Episode running = open.get(slot);
    if (order.instance() != null) {
      Case on = offered.choose(order.instance(), order.start(), order.draw());
      return () -> {
        if (running != null) {
          running.close();
        }
        Episode episode = offered.open(on);
        open.put(slot, episode);
        return episode.begin();
      };
    }
    if (running == null) {
      throw new InputException("the episode has not begun; reset it");
    }
    int target = running.target(order.next(), Objects.equals(order.orNearest(), true));
    return () -> running.step(target);
  }
}
