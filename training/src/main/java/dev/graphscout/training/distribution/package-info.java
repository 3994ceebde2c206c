/** Beliefs about how costs vary, from which samples can be drawn. */
@NullMarked
package dev.graphscout.training.distribution;

import org.jspecify.annotations.NullMarked;
