/** The benchmarks behind docs/performance.md. */
@Internal
@NullMarked
package dev.graphscout.benchmarks.jmh;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
