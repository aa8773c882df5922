/** Rules and metrics of one's own, which scenarios name as they do the built-in ones. */
@NullMarked
package org.dunlin.plugin;

import org.jspecify.annotations.NullMarked;
