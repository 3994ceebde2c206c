/** Trained models and their files. */
@NullMarked
package dev.graphscout.prediction.model;

import org.jspecify.annotations.NullMarked;
