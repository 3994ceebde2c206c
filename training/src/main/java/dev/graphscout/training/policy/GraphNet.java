package dev.graphscout.training.policy;

import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.Observation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.deeplearning4j.nn.conf.ComputationGraphConfiguration;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.WorkspaceMode;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.gradient.Gradient;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.nn.weights.WeightInit;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.nativeblas.NativeOpsHolder;

/** The policy's network in DL4J. It is the twin of {@link Network}, and belongs to one thread. */
final class GraphNet {
  static final String DL4J_VERSION = "1.0.0-M2.1";

  private static final int WIDTH = 32;
  private static final int ROUNDS = 2;
  // ND4J frees native memory only after a collection, which a small heap seldom needs.
  private static final int STEPS_PER_COLLECTION = 20;

  private final ComputationGraph graph;

  /** Gives the loss's derivative by each candidate's score. */
  interface Loss {
    float[] gradient(int observation, float[] scores);
  }

  GraphNet(long seed) {
    // One native thread is faster on matrices this small, and repeats bit for bit.
    Nd4j.getEnvironment().setMaxThreads(1);
    Nd4j.getEnvironment().setMaxMasterThreads(1);
    NativeOpsHolder.getInstance().getDeviceNativeOps().setOmpNumThreads(1);
    Nd4j.factory().blas().setMaxThreads(1);
    ComputationGraphConfiguration.GraphBuilder builder =
        new NeuralNetConfiguration.Builder()
            .seed(seed)
            .weightInit(WeightInit.XAVIER)
            .updater(new Adam(1))
            .trainingWorkspaceMode(WorkspaceMode.NONE)
            .inferenceWorkspaceMode(WorkspaceMode.NONE)
            .graphBuilder()
            .addInputs("features", "adjacency")
            .addLayer("layer0", dense(Observation.FEATURES, WIDTH, Activation.RELU), "features");
    for (int k = 1; k <= ROUNDS; k++) {
      builder.addVertex("messages" + k, new MessageVertex(), "layer" + (k - 1), "adjacency");
      builder.addLayer("layer" + k, dense(2 * WIDTH, WIDTH, Activation.RELU), "messages" + k);
    }
    String last = "layer" + (ROUNDS + 1);
    graph =
        new ComputationGraph(
            builder
                .addLayer(last, dense(WIDTH, 1, Activation.IDENTITY), "layer" + ROUNDS)
                .setOutputs(last)
                .build());
    graph.init();
    graph.initGradientsView();
  }

  private static DenseLayer dense(int inputs, int outputs, Activation activation) {
    return new DenseLayer.Builder().nIn(inputs).nOut(outputs).activation(activation).build();
  }

  /** The scores of each observation's candidates. */
  List<float[]> scores(List<Observation> batch) {
    int rows = batch.size() * Observation.NODES;
    float[] features = new float[rows * Observation.FEATURES];
    float[] adjacency = new float[rows * Observation.NODES];
    for (int k = 0; k < batch.size(); k++) {
      place(batch.get(k).features(), Observation.FEATURES, features, k * Observation.NODES);
      place(batch.get(k).adjacency(), Observation.NODES, adjacency, k * Observation.NODES);
    }
    INDArray[] inputs = {Tensors.ofColumns(features, rows), Tensors.ofColumns(adjacency, rows)};
    float[] all =
        Tensors.columns(
            Objects.requireNonNull(
                graph.feedForward(inputs, true, false).get("layer" + (ROUNDS + 1))));
    return IntStream.range(0, batch.size())
        .mapToObj(
            k ->
                Arrays.copyOfRange(
                    all,
                    k * Observation.NODES,
                    k * Observation.NODES + batch.get(k).candidates().length))
        .toList();
  }

  private static void place(float[] block, int width, float[] columns, int firstRow) {
    int rows = columns.length / width;
    for (int row = 0; row < block.length / width; row++) {
      for (int column = 0; column < width; column++) {
        columns[column * rows + firstRow + row] = block[row * width + column];
      }
    }
  }

  /** The gradient of the loss summed over the batch. */
  Gradient gradient(List<Observation> batch, Loss loss) {
    List<float[]> scores = scores(batch);
    float[] errors = new float[batch.size() * Observation.NODES];
    for (int k = 0; k < batch.size(); k++) {
      float[] gradient = loss.gradient(k, scores.get(k));
      System.arraycopy(gradient, 0, errors, k * Observation.NODES, gradient.length);
    }
    return graph.backpropGradient(Tensors.ofColumns(errors, errors.length));
  }

  /** One step of Adam. */
  void learn(List<Observation> batch, Loss loss, int step, double rate) {
    Gradient gradient = gradient(batch, loss);
    graph.getUpdater().update(gradient, step, 0, batch.size(), LayerWorkspaceMgr.noWorkspaces());
    graph.params().subi(gradient.gradient().reshape(graph.params().shape()).muli(rate));
    if (step % STEPS_PER_COLLECTION == 0) {
      System.gc();
    }
  }

  float[] weights() {
    return graph.params().toFloatVector();
  }

  float[] momentum() {
    return graph.getUpdater().getStateViewArray().toFloatVector();
  }

  void restore(float[] weights, float[] momentum) {
    graph.params().assign(Nd4j.createFromArray(weights).reshape(graph.params().shape()));
    INDArray state = graph.getUpdater().getStateViewArray();
    state.assign(Nd4j.createFromArray(momentum).reshape(state.shape()));
  }

  Network export() {
    return new Network(
        IntStream.rangeClosed(0, ROUNDS + 1)
            .mapToObj(k -> graph.getLayer("layer" + k))
            .map(
                layer ->
                    new Network.Layer(
                        layer.getParam("W").toFloatMatrix(), layer.getParam("b").toFloatVector()))
            .toList());
  }
}
