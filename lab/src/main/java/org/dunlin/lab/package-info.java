/** Scenarios as users name them: built in or in a file, with changes and a start file. */
@NullMarked
package org.dunlin.lab;

import org.jspecify.annotations.NullMarked;
