/** The features of a policy that sees edges, costs and past samples, but no coordinates. */
@Internal
@NullMarked
package dev.graphscout.prediction.policy.topological;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
