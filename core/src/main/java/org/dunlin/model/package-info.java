/** A scenario's tables, read into values that the engine can run. */
@NullMarked
package org.dunlin.model;

import org.jspecify.annotations.NullMarked;
