/** Training a policy without coordinates, by rollouts of each candidate. */
@Internal
@NullMarked
package dev.graphscout.training.policy.topological;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
