/** The text layer under every reader: encodings, lines, tables and numbers. */
@Internal
@NullMarked
package dev.graphscout.graph.text;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
