/** Graphs, and the part of one that a searcher knows. */
@NullMarked
package dev.graphscout.graph.core;

import org.jspecify.annotations.NullMarked;
