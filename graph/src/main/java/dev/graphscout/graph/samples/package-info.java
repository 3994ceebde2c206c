/** Many measurements of the costs of one graph. */
@NullMarked
package dev.graphscout.graph.samples;

import org.jspecify.annotations.NullMarked;
