package org.dunlin;

/** One agent at one moment. */
public record Agent(String species, Vec position, Vec velocity) {}
