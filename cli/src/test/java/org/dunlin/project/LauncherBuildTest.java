package org.dunlin.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.dunlin.project.Checkout.Launch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the launcher builds. The timeout only turns a deadlock into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherBuildTest {
  private Checkout checkout;
  private Path source;

  @BeforeEach
  void checkOut(@TempDir Path folder) throws IOException {
    checkout = new Checkout(folder);
    checkout.jdk("jvm/jdk", "17");
    source = checkout.root.resolve("core/src/main/A.java");
  }

  @Test
  void theFirstLaunchBuildsWithOneLineAndTheSecondIsSilent() throws Exception {
    Launch first = checkout.launch();
    Files.delete(checkout.bin.resolve("mvn"));
    Launch second = checkout.launch();

    assertThat(first.err()).singleElement().asString().startsWith("dunlin: building");
    assertThat(second.err()).isEmpty();
    assertThat(first.out()).startsWith("17").isEqualTo(second.out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pom.xml",
        "lab/pom.xml",
        "core/src/main/A.java",
        "lab/src/main/a b.toml",
        "viewer/page/src/page.ts"
      })
  void aChangedOrNewSourceIsBuiltEvenWithAnOldDate(String file) throws Exception {
    checkout.launch();
    Checkout.write(checkout.root.resolve(file), "other");
    Files.setLastModifiedTime(checkout.root.resolve(file), FileTime.fromMillis(0));
    checkout.launch();

    assertThat(checkout.builds()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"core/src/main/A.java", "cli/target/launcher/dunlin.jar"})
  void aDeletedSourceOrJarIsNoticed(String file) throws Exception {
    checkout.launch();
    Files.delete(checkout.root.resolve(file));
    checkout.launch();

    assertThat(checkout.builds()).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "core/src/test/B.java",
        "core/target/c",
        "core/src/main/.A.swp",
        "viewer/page/node_modules/a/b.js",
        "viewer/page/test/c.ts"
      })
  void aFileThatIsNoPartOfTheProgramCausesNoBuild(String file) throws Exception {
    checkout.launch();
    Checkout.write(checkout.root.resolve(file), "other");
    checkout.launch();

    assertThat(checkout.builds()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 127", "echo v18.20.0"})
  void aMissingOrOldNodeGetsOneLineAndNoBuild(String node) throws Exception {
    Checkout.script(checkout.bin.resolve("node"), node);

    Launch refused = checkout.launch();

    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).singleElement().asString().contains("needs Node 20 or later");
    assertThat(checkout.builds()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.2.1", "3.6.3"})
  void anOldMavenGetsOneLineAndNoBuild(String version) throws Exception {
    checkout.environment.put("MAVEN_VERSION", version);

    Launch refused = checkout.launch();

    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).singleElement().asString().contains(version, "install Maven 3.8");
    assertThat(checkout.builds()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"3.8.1", "3.10.0", "4.0.0-rc-4"})
  void aRecentMavenBuilds(String version) throws Exception {
    checkout.environment.put("MAVEN_VERSION", version);

    assertThat(checkout.launch().status()).isZero();
  }

  @Test
  void aMissingNpmGetsOneLine() throws Exception {
    Files.delete(checkout.bin.resolve("npm"));

    assertThat(checkout.launch().err()).singleElement().asString().contains("needs npm");
  }

  @Test
  void aFailedBuildShowsWhyAndNeverRunsTheOldProgram() throws Exception {
    checkout.launch();
    Checkout.write(source, "other");
    Files.createFile(checkout.home.resolve("broken"));
    Launch failed = checkout.launch();

    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("Maven chatters").last().asString().contains("build failed");

    Files.delete(checkout.home.resolve("broken"));
    Checkout.write(source, "first");
    assertThat(checkout.launch().status()).isZero();
    assertThat(checkout.builds()).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoFirstLaunchesShareOneBuild(boolean hasFlock) throws Exception {
    if (!hasFlock) {
      Files.deleteIfExists(checkout.bin.resolve("flock"));
    }
    Process first = startHeldBuild();
    Process second = checkout.start();
    assertThat(second.errorReader().readLine()).startsWith("dunlin: building");
    releaseBuild();

    assertThat(Launch.of(first).out()).startsWith("17");
    assertThat(Launch.of(second).out()).startsWith("17");
    assertThat(checkout.builds()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--spark", "--spark=local"})
  void sparkIsBuiltOnlyWhenAskedForAndThenKeptFresh(String option) throws Exception {
    Path built = checkout.root.resolve("spark/target/launcher");
    Checkout.write(checkout.root.resolve("spark/pom.xml"), "first");
    checkout.launch("sweep");
    assertThat(built).doesNotExist();

    assertThat(checkout.launch("sweep", option).out()).contains("-Ddunlin.spark=" + built);
    checkout.launch("sweep", option);
    Checkout.write(checkout.root.resolve("spark/pom.xml"), "other");
    checkout.launch("sweep");
    assertThat(checkout.builds()).hasSize(2);

    checkout.launch("sweep", option);
    assertThat(checkout.builds()).hasSize(3);
  }

  @Test
  void anEditDuringTheBuildIsBuiltNextTime() throws Exception {
    Process first = startHeldBuild();
    Checkout.write(source, "other");
    releaseBuild();
    first.waitFor();
    checkout.launch();

    assertThat(checkout.builds()).hasSize(2);
  }

  @Test
  void stoppingTheLauncherStopsMavenAndFreesTheLock() throws Exception {
    Process first = startHeldBuild();
    ProcessHandle maven = first.children().findFirst().orElseThrow();
    first.destroy();

    assertThat(first.waitFor()).isEqualTo(143);
    assertThat(maven.isAlive()).isFalse();
    releaseBuild();
    assertThat(checkout.launch().out()).startsWith("17");
  }

  private Process startHeldBuild() throws Exception {
    Files.createFile(checkout.home.resolve("hold"));
    Process launcher = checkout.start();
    while (checkout.builds().isEmpty()) {
      Thread.sleep(10);
    }
    return launcher;
  }

  private void releaseBuild() throws IOException {
    Files.delete(checkout.home.resolve("hold"));
  }
}
