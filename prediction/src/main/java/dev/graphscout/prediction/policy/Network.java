package dev.graphscout.prediction.policy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.prediction.policy.observation.Observation;
import java.util.Arrays;
import java.util.List;

/**
 * The forward pass of the message-passing network. The first layer embeds each node. Each further
 * layer but the last gets a node's state beside the weighted sum of its neighbours' states. The
 * last gives the score. All but the last end in a ReLU, so a single layer is a linear rule.
 */
public record Network(List<Layer> layers) {
  /** A dense layer, with one row of weights for each input. */
  public record Layer(float[][] weights, float[] biases) {
    /** Adds the part of the product that comes from inputs {@code first} onward. */
    private void accumulate(float[] input, int offset, int first, int count, float[] output) {
      for (int i = 0; i < count; i++) {
        float x = input[offset + i];
        if (x != 0) {
          add(weights[first + i], x, output);
        }
      }
    }
  }

  void check(int features) {
    InputException.require(!layers.isEmpty(), "its network needs a layer");
    int width = features;
    for (int k = 0; k < layers.size(); k++) {
      Layer layer = layers.get(k);
      boolean last = k == layers.size() - 1;
      InputException.require(
          layer.weights.length == (k == 0 || last ? width : 2 * width)
              && (!last || layer.biases.length == 1)
              && Arrays.stream(layer.weights)
                  .allMatch(row -> row != null && row.length == layer.biases.length),
          "the layers of its network do not fit together");
      width = layer.biases.length;
    }
  }

  /** One score for each candidate; the highest is the choice. */
  public float[] scores(Observation observation) {
    float[][] states = new float[observation.nodes()][];
    Layer first = layers.get(0);
    int features = first.weights.length;
    for (int node = 0; node < states.length; node++) {
      if (layers.size() == 1) {
        states[node] =
            Arrays.copyOfRange(observation.features(), node * features, (node + 1) * features);
        continue;
      }
      states[node] = first.biases.clone();
      first.accumulate(observation.features(), node * features, 0, features, states[node]);
      rectify(states[node]);
    }
    float[] scores = new float[observation.candidates().length];
    for (int k = 1; k < layers.size() - 1; k++) {
      states =
          exchange(
              observation,
              layers.get(k),
              states,
              k == layers.size() - 2 ? scores.length : states.length);
    }
    Layer last = layers.get(layers.size() - 1);
    for (int node = 0; node < scores.length; node++) {
      float[] score = last.biases.clone();
      last.accumulate(states[node], 0, 0, states[node].length, score);
      scores[node] = score[0];
    }
    return scores;
  }

  private static float[][] exchange(
      Observation observation, Layer layer, float[][] states, int needed) {
    float[][] next = new float[needed][];
    int width = states[0].length;
    float[] message = new float[width];
    for (int node = 0; node < needed; node++) {
      Arrays.fill(message, 0);
      for (int other = 0; other < states.length; other++) {
        float weight = observation.adjacency()[node * Observation.NODES + other];
        if (weight != 0) {
          add(states[other], weight, message);
        }
      }
      next[node] = layer.biases.clone();
      layer.accumulate(states[node], 0, 0, width, next[node]);
      layer.accumulate(message, 0, width, width, next[node]);
      rectify(next[node]);
    }
    return next;
  }

  private static void add(float[] row, float factor, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * row[i];
    }
  }

  private static void rectify(float[] state) {
    for (int i = 0; i < state.length; i++) {
      state[i] = Math.max(0, state[i]);
    }
  }
}
