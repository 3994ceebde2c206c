/** The features of a policy that also sees coordinates. */
@Internal
@NullMarked
package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
