/** Excel workbooks. */
@Internal
@NullMarked
package dev.graphscout.formats.excel;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
