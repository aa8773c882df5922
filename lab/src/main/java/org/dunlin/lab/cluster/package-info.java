/** What the lab asks of a cluster, without a dependency on one. */
@NullMarked
package org.dunlin.lab.cluster;

import org.jspecify.annotations.NullMarked;
