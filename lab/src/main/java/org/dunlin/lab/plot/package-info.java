/** Plots as SVG that needs no style sheet, script or font. Nothing here knows about flocks. */
@NullMarked
package org.dunlin.lab.plot;

import org.jspecify.annotations.NullMarked;
