/** The scout command's entry point. */
@Internal
@NullMarked
package dev.graphscout.cli.main;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
