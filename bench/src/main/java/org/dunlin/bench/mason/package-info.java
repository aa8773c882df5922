/** The model of the public flocking benchmark, written on MASON. */
@NullMarked
package org.dunlin.bench.mason;

import org.jspecify.annotations.NullMarked;
