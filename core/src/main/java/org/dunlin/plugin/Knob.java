package org.dunlin.plugin;

/**
 * A number that a scenario can set for a rule, a study can vary, and the live page has a slider
 * for.
 *
 * @param name its key in the rule's table
 * @param fallback its value where none is given
 * @param least the least that is allowed
 * @param most the most that is allowed
 * @param help one line on what it does
 */
public record Knob(String name, double fallback, double least, double most, String help) {}
