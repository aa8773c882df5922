package org.dunlin;

/** A round zone that pushes whoever is in it, if they follow the rule {@code turbulence}. */
public record Turbulence(Vec center, double radius, Vec push) {}
