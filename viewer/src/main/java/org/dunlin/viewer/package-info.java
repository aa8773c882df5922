/** The server of the live page: one simulation, which every open tab watches and steers. */
@NullMarked
package org.dunlin.viewer;

import org.jspecify.annotations.NullMarked;
