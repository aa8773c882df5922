package org.dunlin.sense;

/** What a sense looks at: the agents of a species, or the markers that they have dropped. */
public record Target(String species, boolean markers) {}
