/** What all written files share: whole writes, logs, JSON, CSV, hashes and versions. */
@Internal
@NullMarked
package dev.graphscout.graph.storage;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
