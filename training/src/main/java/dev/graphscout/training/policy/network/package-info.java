/** The DL4J network and the training loop, which both designs of policy share. */
@Internal
@NullMarked
package dev.graphscout.training.policy.network;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
