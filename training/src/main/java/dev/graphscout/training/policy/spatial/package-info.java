/** Training a policy with coordinates, by proximal policy optimisation. */
@Internal
@NullMarked
package dev.graphscout.training.policy.spatial;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
