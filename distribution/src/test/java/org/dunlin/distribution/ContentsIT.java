package org.dunlin.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the zip holds. */
class ContentsIT {
  private static final Pattern NPM_IMPORT =
      Pattern.compile(
          "(?m)(?:\\bfrom |^@?import |\\bimport\\()\"((?:@[\\w.-]+/)?\\w[\\w.-]*)[/\"]");

  private static Shell shell;
  private static Path dunlin;

  @BeforeAll
  static void install(@TempDir Path home) throws Exception {
    shell = new Shell(home);
    dunlin = shell.unzip();
  }

  @Test
  void itHasTheManualAndNothingThatABuildLeftAmongTheExamples() throws IOException {
    assertThat(dunlin.resolve("LICENSE"))
        .hasSameTextualContentAs(Shell.CHECKOUT.resolve("LICENSE"));
    assertThat(dunlin.resolve("README.md")).isNotEmptyFile();
    assertThat(names(dunlin.resolve("docs"))).isEqualTo(names(Shell.CHECKOUT.resolve("docs")));
    assertThat(files(dunlin))
        .map(file -> dunlin.relativize(file).toString())
        .noneMatch(file -> file.matches(".*\\.class|.*target/.*|(?!lib/).*\\.jar"));
  }

  @Test
  void everyLineOfTheWindowsLauncherEndsInACarriageReturn() {
    assertThat(dunlin.resolve("bin/dunlin.cmd"))
        .content()
        .startsWith("@echo off\r\n")
        .doesNotContainPattern("(?<!\r)\n");
  }

  @Test
  void theWildcardHasTheProgramsClassPathAndNothingOfSpark() throws IOException {
    try (JarFile program = new JarFile(dunlin.resolve("lib/dunlin.jar").toFile())) {
      String classPath = program.getManifest().getMainAttributes().getValue("Class-Path");

      assertThat(jars())
          .containsExactlyInAnyOrder((classPath + " dunlin.jar").split(" "))
          .noneMatch(jar -> jar.contains("spark"));
    }
  }

  @Test
  void aProgramCompilesAgainstTheWildcardWithoutAWarning(@TempDir Path classes) throws Exception {
    Path javac = Path.of(System.getProperty("dunlin.maven.java"), "bin/javac");
    Path source = InstalledJarsIT.PROJECT.resolve("study/src/main/java/Study.java");

    Shell.Result compiled = shell.run(javac, "-cp", dunlin + "/lib/*", "-d", classes, source);

    assertThat(compiled.output() + compiled.err()).isEmpty();
    assertThat(classes.resolve("Study.class")).exists();
  }

  @Test
  void everyJarOfOthersHasItsLicenseText() throws IOException {
    List<String> others = jars().stream().filter(jar -> !jar.startsWith("dunlin")).toList();

    assertThat(others).isNotEmpty().allSatisfy(jar -> assertLicensed(jar.replace(".jar", "")));
  }

  @Test
  void everyNpmPackageThatThePageImportsHasItsLicenseText() throws IOException {
    Set<String> imported = new HashSet<>();
    for (Path source : files(Shell.CHECKOUT.resolve("viewer/page/src"))) {
      NPM_IMPORT.matcher(Files.readString(source)).results().forEach(m -> imported.add(m.group(1)));
    }
    List<String> licensed = names(dunlin.resolve("licenses"));

    assertThat(imported).contains("three", "uplot");
    for (String name : imported) {
      assertThat(licensed)
          .filteredOn(folder -> folder.matches("npm-" + name.replace('/', '-') + "-\\d.*"))
          .as(name)
          .isNotEmpty()
          .allSatisfy(ContentsIT::assertLicensed);
    }
  }

  @Test
  void theJarForSparkHoldsNoLibraryBeyondThoseWithLicenses() throws IOException {
    Set<String> licensed = new HashSet<>();
    for (String jar : jars()) {
      licensed.addAll(classesIn(jar));
    }

    assertThat(classesIn("spark/dunlin-spark.jar"))
        .filteredOn(name -> !name.startsWith("org/dunlin/") && !licensed.contains(name))
        .isEmpty();
  }

  /** A real license, and no mere pointer to one, disclaims warranties. */
  private static void assertLicensed(String name) throws IOException {
    assertThat(files(dunlin.resolve("licenses").resolve(name)))
        .as(name)
        .anySatisfy(text -> assertThat(text).content().containsIgnoringCase("merchantability"));
  }

  private static List<String> classesIn(String jar) throws IOException {
    try (JarFile file = new JarFile(dunlin.resolve("lib").resolve(jar).toFile())) {
      return file.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")).toList();
    }
  }

  private static List<String> jars() throws IOException {
    return names(dunlin.resolve("lib")).stream().filter(name -> name.endsWith(".jar")).toList();
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths.map(path -> path.getFileName().toString()).sorted().toList();
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }
}
