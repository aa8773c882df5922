/** Recorded tracks: reading and mending them, putting them on one clock, and measuring them. */
@NullMarked
package org.dunlin.lab.track;

import org.jspecify.annotations.NullMarked;
