package dev.graphscout.training.forecast;

import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.prediction.forecast.BoostedTrees;
import dev.graphscout.training.learn.Settings;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.reflect.Field;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import smile.base.cart.Loss;
import smile.base.cart.Node;
import smile.base.cart.OrdinalNode;
import smile.base.cart.RegressionNode;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.math.MathEx;
import smile.regression.GradientTreeBoost;
import smile.regression.RegressionTree;

/** Fits Smile's gradient-boosted trees, and exports them as plain arrays. */
final class Booster {
  static final String SMILE_VERSION = "3.1.1";

  private static final int FEWEST_ROWS = 200;
  private static final int TREES = 40;
  private static final double SHRINKAGE = 0.15;

  private final IntArrayList features = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();
  private final IntArrayList rights = new IntArrayList();

  private Booster() {}

  /**
   * Trees for the rows that each of so many samples or graphs gives; none if there is too little to
   * learn. A row holds the features and then the target.
   */
  static BoostedTrees learn(Settings settings, int count, IntFunction<List<double[]>> examples) {
    List<double[]> rows =
        Parallel.map(settings.threads(), count, examples).stream().flatMap(List::stream).toList();
    if (rows.size() < FEWEST_ROWS
        || rows.stream().map(row -> row[row.length - 1]).distinct().limit(2).count() < 2) {
      return BoostedTrees.none();
    }
    DataFrame table = table(rows);
    return export(fit(table, settings.seed()), table);
  }

  static DataFrame table(List<double[]> rows) {
    int width = rows.get(0).length;
    return DataFrame.of(
        rows.toArray(double[][]::new),
        IntStream.range(0, width)
            .mapToObj(i -> i == width - 1 ? "y" : "x" + i)
            .toArray(String[]::new));
  }

  static GradientTreeBoost fit(DataFrame table, long seed) {
    MathEx.setSeed(seed);
    return GradientTreeBoost.fit(
        Formula.lhs("y"), table, Loss.ls(), TREES, 6, 24, 40, SHRINKAGE, 0.7);
  }

  static BoostedTrees export(GradientTreeBoost model, DataFrame table) {
    Booster flat = new Booster();
    IntArrayList roots = new IntArrayList();
    for (RegressionTree tree : model.trees()) {
      roots.add(flat.features.size());
      flat.add(tree.root());
    }
    BoostedTrees bare =
        new BoostedTrees(
            0,
            roots.toIntArray(),
            flat.features.toIntArray(),
            flat.values.toDoubleArray(),
            flat.rights.toIntArray());
    // Smile keeps the intercept private, so it is what one prediction has left over.
    double intercept = model.predict(table.get(0)) - bare.predict(table.get(0).toArray());
    return new BoostedTrees(intercept, bare.roots(), bare.features(), bare.values(), bare.rights());
  }

  private void add(Node node) {
    int index = features.size();
    rights.add(0);
    if (node instanceof OrdinalNode split) {
      features.add(split.feature());
      values.add(threshold(split));
      add(split.trueChild());
      rights.set(index, features.size());
      add(split.falseChild());
    } else {
      features.add(-1);
      values.add(SHRINKAGE * ((RegressionNode) node).output());
    }
  }

  private static double threshold(OrdinalNode split) {
    try {
      Field value = OrdinalNode.class.getDeclaredField("value");
      value.setAccessible(true);
      return value.getDouble(split);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this version of Smile stores its thresholds elsewhere", e);
    }
  }
}
