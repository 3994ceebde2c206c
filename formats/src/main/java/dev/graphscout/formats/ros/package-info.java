/** The occupancy grids of ROS. */
@Internal
@NullMarked
package dev.graphscout.formats.ros;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
