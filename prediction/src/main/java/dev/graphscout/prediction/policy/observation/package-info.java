/** What a policy sees at a decision, whichever its design. */
@Internal
@NullMarked
package dev.graphscout.prediction.policy.observation;

import dev.graphscout.graph.core.Internal;
import org.jspecify.annotations.NullMarked;
