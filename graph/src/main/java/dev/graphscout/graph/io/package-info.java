/**
 * Reads and writes graphs, samples of their costs, and tours. {@link
 * dev.graphscout.graph.io.ReadOptions} settles what a file leaves open. The packages below this one
 * are not API.
 */
@NullMarked
package dev.graphscout.graph.io;

import org.jspecify.annotations.NullMarked;
