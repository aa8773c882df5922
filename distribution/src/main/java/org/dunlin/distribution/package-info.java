/** Makes, at build time, the parts of the zip that are not plain copies. */
@NullMarked
package org.dunlin.distribution;

import org.jspecify.annotations.NullMarked;
