/** The library: describe a flock with a {@code Scenario}, and run it as a {@code Simulation}. */
@NullMarked
package org.dunlin;

import org.jspecify.annotations.NullMarked;
