package dev.graphscout.training.policy.network;

import java.lang.ref.Reference;
import org.bytedeco.javacpp.FloatPointer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** Bulk copies between Java's arrays and ND4J's, whose own accessors go element by element. */
final class Tensors {
  private Tensors() {}

  /** A matrix's values, column by column. */
  static float[] columns(INDArray matrix) {
    INDArray packed = matrix.ordering() == 'f' && !matrix.isView() ? matrix : matrix.dup('f');
    float[] values = new float[(int) packed.length()];
    try {
      new FloatPointer(packed.data().addressPointer()).get(values);
    } finally {
      Reference.reachabilityFence(packed);
    }
    return values;
  }

  /** A vector's values. */
  static float[] values(INDArray vector) {
    return columns(vector.reshape(vector.length(), 1));
  }

  static INDArray ofColumns(float[] values, int rows) {
    INDArray matrix =
        Nd4j.createUninitialized(DataType.FLOAT, new long[] {rows, values.length / rows}, 'f');
    new FloatPointer(matrix.data().addressPointer()).put(values);
    return matrix;
  }
}
