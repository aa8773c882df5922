/** The folder of a job that may be cut short: its files, its checkpoints and its lock. */
@NullMarked
package org.dunlin.lab.job;

import org.jspecify.annotations.NullMarked;
