/** Small programs and plugins that use only the public API. The tutorial lists them. */
@NullMarked
package org.dunlin.examples;

import org.jspecify.annotations.NullMarked;
