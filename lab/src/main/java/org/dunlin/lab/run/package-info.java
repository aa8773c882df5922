/** One simulation, from its start to its output folder. */
@NullMarked
package org.dunlin.lab.run;

import org.jspecify.annotations.NullMarked;
