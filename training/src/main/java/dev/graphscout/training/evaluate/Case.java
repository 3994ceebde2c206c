package dev.graphscout.training.evaluate;

/** An instance by its number, and the vertex from which it is explored. */
public record Case(int instance, int start) {}
