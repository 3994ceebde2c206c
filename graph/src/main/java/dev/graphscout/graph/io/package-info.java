/** Readers and writers for graphs and tours. */
@NullMarked
package dev.graphscout.graph.io;

import org.jspecify.annotations.NullMarked;
