/** Randomness that no order of execution can change. */
@NullMarked
package org.dunlin.chance;

import org.jspecify.annotations.NullMarked;
