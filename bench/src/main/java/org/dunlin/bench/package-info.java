/** Measures the engine against its peers and its targets. */
@NullMarked
package org.dunlin.bench;

import org.jspecify.annotations.NullMarked;
