package dev.graphscout.training.synthetic;

import dev.graphscout.prediction.parameters.Parameters;
import java.util.SplittableRandom;

/** A prediction that can be made worse in small random changes. */
interface Perturber {
  /**
   * Tries one change that adds no more than {@code room} to the prediction's length or weight.
   *
   * @param boldness from 1 down towards 0, as smaller changes are wanted
   * @return what it added, or 0 if it changed nothing
   */
  double worsen(double room, double boldness, SplittableRandom random);

  /** The array that holds the prediction. Restoring its content undoes changes. */
  int[] state();

  Parameters parameters();
}
