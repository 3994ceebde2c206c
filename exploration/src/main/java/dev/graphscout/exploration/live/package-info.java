/** Exploring a graph that a real searcher discovers by moving. */
@NullMarked
package dev.graphscout.exploration.live;

import org.jspecify.annotations.NullMarked;
