package org.dunlin.spark;

import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.dunlin.Kernel;
import org.dunlin.lab.cluster.Cluster;
import org.dunlin.lab.study.TrialRunner;

/** A running Spark application. */
record SparkCluster(JavaSparkContext context, Consumer<String> notes) implements Cluster {
  @Override
  public TrialRunner runner(Kernel wanted) {
    return new SparkRunner(context, wanted, notes);
  }

  @Override
  public void close() {
    // On Ctrl-C, Spark's own hook is doing this.
    if (!DriverJvm.isShuttingDown()) {
      context.stop();
    }
  }
}
