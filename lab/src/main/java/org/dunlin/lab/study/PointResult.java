package org.dunlin.lab.study;

import java.util.List;
import java.util.Optional;
import org.dunlin.lab.statistics.Summary;

/**
 * What the trials at one point found.
 *
 * @param point the point
 * @param summaries one for each of the study's outcomes
 * @param failed how many trials failed
 * @param firstFailure the number, seed and reason of the first that did
 */
public record PointResult(
    Point point, List<Summary> summaries, int failed, Optional<String> firstFailure) {}
