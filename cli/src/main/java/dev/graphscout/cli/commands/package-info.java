/** One class for each command. */
@Internal
@NullMarked
package dev.graphscout.cli.commands;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
