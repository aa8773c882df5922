/** Arithmetic that is written once and compiled twice: for the Vector API and for plain doubles. */
@NullMarked
package org.dunlin.formula;

import org.jspecify.annotations.NullMarked;
