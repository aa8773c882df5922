/** Scenarios as users give them: built in or in a file, changed by options, with a start file. */
@NullMarked
package org.dunlin.lab.scenario;

import org.jspecify.annotations.NullMarked;
