package dev.graphscout.graph.core;

/**
 * Where a vertex lies.
 *
 * @param x eastward: a length, or the longitude
 * @param y northward: a length in the same unit, or the latitude
 * @param degrees whether these are a longitude and a latitude
 */
public record Point(double x, double y, boolean degrees) {}
