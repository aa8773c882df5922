/** Settings that the tests of every module share. */
@NullMarked
package org.dunlin.testing;

import org.jspecify.annotations.NullMarked;
