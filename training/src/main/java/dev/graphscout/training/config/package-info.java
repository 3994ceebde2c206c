/** YAML and JSON configs, with errors that name the line. */
@Internal
@NullMarked
package dev.graphscout.training.config;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
