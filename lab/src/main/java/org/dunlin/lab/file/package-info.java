/** The text that the laboratory reads and writes: TOML, CSV and output folders. */
@NullMarked
package org.dunlin.lab.file;

import org.jspecify.annotations.NullMarked;
