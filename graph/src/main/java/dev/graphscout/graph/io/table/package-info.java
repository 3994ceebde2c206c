/** Infers what the rows and columns of a delimited table mean, and reads them. */
@Internal
@NullMarked
package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
