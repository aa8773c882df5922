/** Whom an agent looks at, and the kernels that add up what it sees. */
@NullMarked
package org.dunlin.sense;

import org.jspecify.annotations.NullMarked;
