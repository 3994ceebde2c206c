/** Options that several commands share. */
@Internal
@NullMarked
package dev.graphscout.cli.options;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
