package dev.graphscout.training.policy.network;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.observation.Observation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.deeplearning4j.nn.conf.ComputationGraphConfiguration;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.WorkspaceMode;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.gradient.DefaultGradient;
import org.deeplearning4j.nn.graph.ComputationGraph;
import org.deeplearning4j.nn.weights.WeightInit;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.config.Adam;
import org.nd4j.nativeblas.NativeOpsHolder;

/** The policy's network in DL4J. It is the twin of {@link Network}, and belongs to one thread. */
public final class GraphNet {
  public static final String DL4J_VERSION = "1.0.0-M2.1";

  // A finished network is too sure of itself to try anything new, so its scores are scaled down.
  private static final double SOFTENING = 0.25;

  private final ComputationGraph graph;
  private final Episodes.Design design;
  private final int last;

  /** Gives the loss's derivative by each output, in the order of {@link #scores}. */
  interface Loss {
    float[] gradient(int observation, float[] scores);
  }

  public GraphNet(Episodes.Design design, long seed) {
    this.design = design;
    last = design.width() == 0 ? 0 : design.rounds() + 1;

    useOneNativeThread();
    ComputationGraphConfiguration.GraphBuilder builder =
        new NeuralNetConfiguration.Builder()
            .seed(seed)
            .weightInit(WeightInit.XAVIER)
            .updater(new Adam(1))
            .trainingWorkspaceMode(WorkspaceMode.NONE)
            .inferenceWorkspaceMode(WorkspaceMode.NONE)
            .graphBuilder()
            .addInputs("features");
    int width = design.features();
    String below = "features";
    for (int k = 0; k < last; k++) {
      if (k == 1) {
        builder.addInputs("adjacency");
      }
      if (k > 0) {
        builder.addVertex("messages" + k, new MessageVertex(), below, "adjacency");
      }
      builder.addLayer(
          "layer" + k,
          dense(k == 0 ? width : 2 * width, design.width(), Activation.RELU),
          k == 0 ? below : "messages" + k);
      below = "layer" + k;
      width = design.width();
    }
    builder.addLayer("layer" + last, dense(width, design.heads(), Activation.IDENTITY), below);
    graph = new ComputationGraph(builder.setOutputs("layer" + last).build());
    graph.init();
    graph.initGradientsView();
  }

  /** One native thread is faster on matrices this small, and repeats bit for bit. */
  private static synchronized void useOneNativeThread() {
    Nd4j.getEnvironment().setMaxThreads(1);
    Nd4j.getEnvironment().setMaxMasterThreads(1);
    NativeOpsHolder.getInstance().getDeviceNativeOps().setOmpNumThreads(1);
    Nd4j.factory().blas().setMaxThreads(1);
  }

  private static DenseLayer dense(int inputs, int outputs, Activation activation) {
    return new DenseLayer.Builder().nIn(inputs).nOut(outputs).activation(activation).build();
  }

  /** For each observation: its candidates' scores, and then their values in each further head. */
  List<float[]> scores(List<Observation> batch) {
    int[] firsts = firstRows(batch);
    int rows = firsts[batch.size()];
    float[] features = new float[rows * design.features()];
    float[] adjacency = new float[rows * (Observation.NODES + 1)];
    for (int k = 0; k < batch.size(); k++) {
      Observation seen = batch.get(k);
      place(seen.features(), seen.nodes(), design.features(), features, rows, firsts[k]);
      place(seen.adjacency(), seen.nodes(), Observation.NODES, adjacency, rows, firsts[k]);
      Arrays.fill(
          adjacency,
          Observation.NODES * rows + firsts[k],
          Observation.NODES * rows + firsts[k + 1],
          (float) firsts[k]);
    }
    INDArray[] inputs = {Tensors.ofColumns(features, rows), Tensors.ofColumns(adjacency, rows)};
    float[] all =
        Tensors.columns(
            Objects.requireNonNull(
                graph
                    .feedForward(Arrays.copyOf(inputs, graph.getNumInputArrays()), true, false)
                    .get("layer" + last)));
    List<float[]> outputs = new ArrayList<>();
    for (int k = 0; k < batch.size(); k++) {
      int count = batch.get(k).candidates().length;
      outputs.add(new float[count * design.heads()]);
      for (int head = 0; head < design.heads(); head++) {
        System.arraycopy(all, head * rows + firsts[k], outputs.get(k), head * count, count);
      }
    }
    return outputs;
  }

  /** The observations' nodes are the rows of one matrix. The last entry is their number. */
  private static int[] firstRows(List<Observation> batch) {
    int[] firsts = new int[batch.size() + 1];
    for (int k = 0; k < batch.size(); k++) {
      firsts[k + 1] = firsts[k] + batch.get(k).nodes();
    }
    return firsts;
  }

  private static void place(
      float[] block, int nodes, int width, float[] columns, int rows, int firstRow) {
    for (int column = 0; column < width; column++) {
      for (int row = 0; row < nodes; row++) {
        columns[column * rows + firstRow + row] = block[row * width + column];
      }
    }
  }

  /** The gradient of the loss summed over the batch, in the order of the weights. */
  float[] gradient(List<Observation> batch, Loss loss) {
    List<float[]> scores = scores(batch);
    int[] firsts = firstRows(batch);
    int rows = firsts[batch.size()];
    float[] errors = new float[rows * design.heads()];
    for (int k = 0; k < batch.size(); k++) {
      float[] gradient = loss.gradient(k, scores.get(k));
      int count = gradient.length / design.heads();
      for (int head = 0; head < design.heads(); head++) {
        System.arraycopy(gradient, head * count, errors, head * rows + firsts[k], count);
      }
    }
    return Tensors.values(graph.backpropGradient(Tensors.ofColumns(errors, rows)).gradient());
  }

  /** One step of Adam, with a gradient that is summed over so many observations. */
  void descend(float[] sum, int count, int step, double rate) {
    INDArray change = Nd4j.createFromArray(sum).reshape(graph.params().shape());
    graph
        .getUpdater()
        .update(new DefaultGradient(change), step, 0, count, LayerWorkspaceMgr.noWorkspaces());
    graph.params().subi(change.muli(rate));
  }

  float[] weights() {
    return Tensors.values(graph.params());
  }

  void setWeights(float[] weights) {
    graph.params().assign(Nd4j.createFromArray(weights).reshape(graph.params().shape()));
  }

  float[] momentum() {
    return graph.getUpdater().getStateViewArray().toFloatVector();
  }

  void restore(float[] weights, float[] momentum) {
    setWeights(weights);
    INDArray state = graph.getUpdater().getStateViewArray();
    state.assign(Nd4j.createFromArray(momentum).reshape(state.shape()));
  }

  /** Takes over a network's choices. The further features and heads begin with weights of 0. */
  void beginWith(Network other) {
    List<Network.Layer> layers = other.layers();
    InputException.require(
        layers.size() == last + 1
            && layers.stream()
                .limit(last)
                .allMatch(layer -> layer.biases().length == design.width()),
        "the network to begin with has another size than the one that is to be trained");
    for (int k = 0; k <= last; k++) {
      fill(graph.getLayer("layer" + k).getParam("W"), layers.get(k).weights());
      fill(graph.getLayer("layer" + k).getParam("b"), new float[][] {layers.get(k).biases()});
    }
    graph.getLayer("layer" + last).params().muli(SOFTENING);
  }

  private static void fill(INDArray parameter, float[][] corner) {
    int columns = (int) parameter.size(parameter.rank() - 1);
    float[][] padded = new float[(int) parameter.length() / columns][columns];
    for (int row = 0; row < corner.length; row++) {
      System.arraycopy(corner[row], 0, padded[row], 0, corner[row].length);
    }
    parameter.assign(Nd4j.createFromArray(padded).reshape(parameter.shape()));
  }

  /** The network without the heads that only training needs. */
  public Network export() {
    List<Network.Layer> layers = new ArrayList<>();
    for (int k = 0; k <= last; k++) {
      int kept = k == last ? 1 : design.width();
      float[][] weights = graph.getLayer("layer" + k).getParam("W").toFloatMatrix();
      float[] biases = graph.getLayer("layer" + k).getParam("b").toFloatVector();
      layers.add(
          new Network.Layer(
              Arrays.stream(weights).map(row -> Arrays.copyOf(row, kept)).toArray(float[][]::new),
              Arrays.copyOf(biases, kept)));
    }
    return new Network(layers);
  }
}
