/** OpenStreetMap extracts. */
@Internal
@NullMarked
package dev.graphscout.formats.osm;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
