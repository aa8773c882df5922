package org.dunlin.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import org.dunlin.lab.cluster.Cluster;
import org.dunlin.lab.cluster.ClusterException;

/** Finds Spark and loads it into this process, apart from the libraries that Dunlin uses. */
final class SparkJars {
  /** Set by a checkout's launcher: a folder with our jar, and with Spark's in {@code jars}. */
  private static final String BUILT = "dunlin.spark";

  private static final String OUR_JAR = "dunlin-spark.jar";
  private static final String NEEDED = "a folder with Apache Spark 4.3";

  private SparkJars() {}

  /** Under {@code spark-submit} it is on the class path already. */
  static Cluster.Connector connector() {
    return connectorIn(SparkJars.class.getClassLoader())
        .or(() -> connectorIn(load()))
        .orElseThrow(() -> new ClusterException(OUR_JAR + " is damaged; install Dunlin again"));
  }

  /** The jar that this program runs from. */
  static Path ownJar() {
    try {
      return Path.of(SparkJars.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Optional<Cluster.Connector> connectorIn(ClassLoader loader) {
    return ServiceLoader.load(Cluster.Connector.class, loader).findFirst();
  }

  /** The loader is never closed, because Spark's shutdown hook loads classes to the very end. */
  private static ClassLoader load() {
    String built = System.getProperty(BUILT);
    String home = built != null ? built : Objects.toString(System.getenv("SPARK_HOME"), "");
    if (home.isEmpty()) {
      throw new ClusterException("--spark needs Spark; set SPARK_HOME to " + NEEDED);
    }
    Path ours = built != null ? Path.of(built, OUR_JAR) : installedJar();
    List<URL> jars = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(home, "jars"), "*.jar")) {
      for (Path file : files) {
        jars.add(file.toUri().toURL());
      }
      jars.sort(Comparator.comparing(URL::getPath));
      jars.add(ours.toUri().toURL());
    } catch (IOException e) {
      throw noSparkIn(home);
    }
    if (jars.stream().noneMatch(jar -> jar.getPath().matches(".*/spark-core_[^/]*"))) {
      throw noSparkIn(home);
    }
    if (!Files.isRegularFile(ours)) {
      throw new ClusterException("--spark needs " + ours + ", which is missing");
    }
    return new URLClassLoader(jars.toArray(URL[]::new), new DunlinOnly());
  }

  /** Beside this jar, or as in the package a folder down, where {@code lib/*} leaves it out. */
  private static Path installedJar() {
    Path beside = ownJar().resolveSibling(OUR_JAR);
    return Files.exists(beside) ? beside : ownJar().resolveSibling("spark").resolve(OUR_JAR);
  }

  private static ClusterException noSparkIn(String home) {
    return new ClusterException(
        "%s has no jars/spark-core_*.jar; set SPARK_HOME to %s".formatted(home, NEEDED));
  }

  /** Shows Spark the JDK and Dunlin, and hides our versions of Jackson, Jetty and SLF4J. */
  private static final class DunlinOnly extends ClassLoader {
    DunlinOnly() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("org.dunlin.")) {
        throw new ClassNotFoundException(name);
      }
      return SparkJars.class.getClassLoader().loadClass(name);
    }
  }
}
