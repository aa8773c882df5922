package org.dunlin;

/** A sphere, or in 2D a disk, that rules may steer around. */
public record Obstacle(Vec center, double radius) {}
