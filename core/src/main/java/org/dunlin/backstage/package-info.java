/**
 * What Dunlin's other modules need of a scenario or a simulation, and its users are not promised.
 */
@NullMarked
package org.dunlin.backstage;

import org.jspecify.annotations.NullMarked;
