/** The library's way to files: loading scenarios, and running studies. */
@NullMarked
package org.dunlin.lab;

import org.jspecify.annotations.NullMarked;
