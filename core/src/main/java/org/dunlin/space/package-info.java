/** Finding who may be near: all pairs, a grid and a k-d tree behind one interface. */
@NullMarked
package org.dunlin.space;

import org.jspecify.annotations.NullMarked;
