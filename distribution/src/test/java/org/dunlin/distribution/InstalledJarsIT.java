package org.dunlin.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code mvn install} into a scratch repository, and builds another project against that. */
class InstalledJarsIT {
  static final Path PROJECT = Shell.CHECKOUT.resolve("distribution/src/test/project");

  private static final List<Path> LINKS = new ArrayList<>();

  @TempDir static Path home;
  private static Path repository;
  private static Shell shell;

  @BeforeAll
  static void installAndBuild() throws Exception {
    Path cache = Path.of(System.getProperty("dunlin.maven.cache"));
    repository = home.resolve("repository");
    borrow(cache, repository, "org");
    borrow(cache.resolve("org"), repository.resolve("org"), "dunlin");
    shell = new Shell(home);
    shell.environment.put("JAVA_HOME", System.getProperty("dunlin.maven.java"));
    shell.environment.put(
        "MAVEN_OPTS", System.getenv().getOrDefault("MAVEN_OPTS", "") + " -XX:TieredStopAtLevel=1");

    maven(
        Shell.CHECKOUT,
        "-Ddunlin.target=target/installed -Dmaven.test.skip -pl lab -am clean install");
    shell.run("cp", "-R", PROJECT, "my project").output();
    maven(
        home.resolve("my project"),
        "-Ddunlin.version=" + Shell.VERSION + " compile dependency:copy-dependencies");
  }

  @AfterAll
  static void returnWhatWasBorrowed() throws IOException {
    for (Path link : LINKS) {
      Files.delete(link);
    }
  }

  @Test
  void theCoreBringsNoOtherJarAndRunsWithoutTheVectorModule() throws Exception {
    List<String> printed = run("game", "Game", "jdk.management").lines().toList();

    assertThat(home.resolve("my project/game/target/dependency").toFile().list())
        .containsExactly("dunlin-core-" + Shell.VERSION + ".jar");
    assertThat(printed.get(0)).isEqualTo("50");
    assertThat(Double.parseDouble(printed.get(1))).isCloseTo(2, within(1e-12));
  }

  @Test
  void theLabBringsAllThatItNeeds() throws Exception {
    assertThat(run("study", "Study", "java.se,jdk.management")).isEqualToIgnoringNewLines("30");
  }

  @ParameterizedTest
  @CsvSource({
    "core, org/dunlin/Simulation, org/dunlin(/plugin)?",
    "lab, org/dunlin/lab/Scenarios, org/dunlin/lab"
  })
  void eachHasItsSourcesAndJavadocOfItsApiAlone(String module, String type, String api)
      throws IOException {
    assertThat(entries(module, "sources")).contains(type + ".java");
    assertThat(entries(module, "javadoc"))
        .anyMatch(name -> name.endsWith(type + ".html"))
        .filteredOn(name -> name.endsWith("/package-summary.html"))
        .allMatch(name -> name.matches("([\\w.]+/)?" + api + "/package-summary.html"));
  }

  /** Links to all in the user's cache but {@code own}, so that nothing is downloaded twice. */
  private static void borrow(Path cache, Path scratch, String own) throws IOException {
    Files.createDirectories(scratch);
    try (DirectoryStream<Path> groups = Files.newDirectoryStream(cache)) {
      for (Path group : groups) {
        if (!group.endsWith(own)) {
          LINKS.add(Files.createSymbolicLink(scratch.resolve(group.getFileName()), group));
        }
      }
    }
  }

  private static void maven(Path project, String arguments) throws Exception {
    Path mvn = Path.of(System.getProperty("dunlin.maven"), "bin/mvn");
    List<Object> words = new ArrayList<>(List.of(mvn, "-B", "-q", "-f", project));
    words.add("-Dmaven.repo.local=" + repository);
    words.addAll(List.of(arguments.split(" ")));
    shell.run(words.toArray()).output();
  }

  private static String run(String module, String main, String jdkModules) throws Exception {
    String classPath = "my project/%1$s/target/classes:my project/%1$s/target/dependency/*";
    Path java = Shell.JAVA.resolve("bin/java");
    Shell.Result result =
        shell.run(java, "--limit-modules", jdkModules, "-cp", classPath.formatted(module), main);
    assertThat(result.err()).isEmpty();
    return result.output();
  }

  private static List<String> entries(String module, String classifier) throws IOException {
    String path = "org/dunlin/dunlin-%1$s/%2$s/dunlin-%1$s-%2$s-%3$s.jar";
    Path jar = repository.resolve(path.formatted(module, Shell.VERSION, classifier));
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream().map(JarEntry::getName).toList();
    }
  }
}
