/** The step itself: sense, steer, move. */
@NullMarked
package org.dunlin.step;

import org.jspecify.annotations.NullMarked;
