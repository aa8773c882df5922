/** Tests of the project as a whole: its launcher and its shape. */
@NullMarked
package org.dunlin.project;

import org.jspecify.annotations.NullMarked;
