package org.dunlin.distribution;

import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LicensesTest {
  @TempDir Path folder;

  @Test
  void aJarWithOnlyANoticeStopsTheBuild() throws IOException {
    Path jar = folder.resolve("stranger-1.0.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/NOTICE"));
    }
    Files.writeString(folder.resolve("jars.properties"), "other- = MIT.txt");

    assertThatIOException()
        .isThrownBy(() -> new Licenses(folder).addJar(jar, folder))
        .withMessageContainingAll("stranger-1.0 comes with no license", "jars.properties");
  }

  @Test
  void anNpmPackageWithoutALicenseStopsTheBuildUnlessItIsATool() throws IOException {
    Files.writeString(
        folder.resolve("package-lock.json"),
        """
        {"packages": {"": {}, "node_modules/tool": {"version": "1.0.0", "dev": true},
          "node_modules/a/node_modules/@b/c": {"version": "2.0.0"}}}
        """);

    assertThatIOException()
        .isThrownBy(() -> new Licenses(folder).addNpmPackages(folder))
        .withMessageStartingWith("npm-@b-c-2.0.0 comes with no license");
  }
}
