/** Runs a study's trials on Apache Spark. */
@NullMarked
package org.dunlin.spark;

import org.jspecify.annotations.NullMarked;
