/** The classical algorithms, and following a prediction. */
@NullMarked
package dev.graphscout.exploration.strategy;

import org.jspecify.annotations.NullMarked;
