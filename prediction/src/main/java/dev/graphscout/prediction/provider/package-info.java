/** The interface between predictions and the searcher. */
@NullMarked
package dev.graphscout.prediction.provider;

import org.jspecify.annotations.NullMarked;
