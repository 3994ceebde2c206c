/** What commands print. */
@Internal
@NullMarked
package dev.graphscout.cli.output;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
