/** Training the cost forecast with Smile. */
@NullMarked
package dev.graphscout.training.forecast;

import org.jspecify.annotations.NullMarked;
