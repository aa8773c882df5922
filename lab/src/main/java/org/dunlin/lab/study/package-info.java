/** Monte Carlo studies: their files, designs, trials and results. */
@NullMarked
package org.dunlin.lab.study;

import org.jspecify.annotations.NullMarked;
