/** What all readers share: their interface, their settings, and usual names. */
@Internal
@NullMarked
package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
