/**
 * Graphs, and the part of one that a searcher knows. Start with {@link
 * dev.graphscout.graph.core.Graph}; a strategy or a predictor sees only a {@link
 * dev.graphscout.graph.core.KnownGraph}.
 */
@NullMarked
package dev.graphscout.graph.core;

import org.jspecify.annotations.NullMarked;
