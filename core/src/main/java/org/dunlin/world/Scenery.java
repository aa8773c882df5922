package org.dunlin.world;

import java.util.List;
import org.dunlin.Obstacle;

/** What stays put in one run: the world, the obstacles, and the seed that placed them. */
public record Scenery(World world, List<Obstacle> obstacles, long seed) {}
