/** Schemes that bound what any strategy can cost. */
@NullMarked
package dev.graphscout.exploration.robust;

import org.jspecify.annotations.NullMarked;
