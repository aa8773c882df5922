package org.dunlin.plugin;

import org.dunlin.Vec;

/**
 * One agent as another sees it.
 *
 * @param id its id
 * @param offset its position less the observer's; across periodic edges, the shortest way
 * @param velocity its velocity
 */
public record Neighbor(int id, Vec offset, Vec velocity) {}
