/** The searcher, which walks and pays for a strategy's choices. */
@NullMarked
package dev.graphscout.exploration.search;

import org.jspecify.annotations.NullMarked;
