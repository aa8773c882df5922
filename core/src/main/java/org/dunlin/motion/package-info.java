/** How a force becomes a new velocity and position. */
@NullMarked
package org.dunlin.motion;

import org.jspecify.annotations.NullMarked;
