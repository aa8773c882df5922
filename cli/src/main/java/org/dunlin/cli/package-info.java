/** The command line: parse, call the laboratory, print. */
@NullMarked
package org.dunlin.cli;

import org.jspecify.annotations.NullMarked;
