/** Primitive containers and small helpers that the modules share. */
@Internal
@NullMarked
package dev.graphscout.graph.util;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
