/** The distributions of two folders' metrics, and the distances between them. */
@NullMarked
package org.dunlin.lab.compare;

import org.jspecify.annotations.NullMarked;
