/** The threads that share the work of one step. */
@NullMarked
package org.dunlin.crew;

import org.jspecify.annotations.NullMarked;
