/** Kinds of compression that Java lacks. */
@Internal
@NullMarked
package dev.graphscout.formats.compress;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
