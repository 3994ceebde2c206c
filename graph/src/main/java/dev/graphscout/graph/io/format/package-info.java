/** The parsers of file formats, and the choice among them. */
@Internal
@NullMarked
package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
