/** The numbers that describe a flock. They only read. */
@NullMarked
package org.dunlin.metric;

import org.jspecify.annotations.NullMarked;
