/** Training the graph policy with DL4J. */
@NullMarked
package dev.graphscout.training.policy;

import org.jspecify.annotations.NullMarked;
