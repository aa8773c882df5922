package org.dunlin.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.APPEND;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The real launcher in a made-up project, on a made-up machine whose Javas and tools are fakes. */
final class Checkout {
  private static final List<String> SYSTEM_TOOLS =
      List.of("bash", "cksum", "find", "flock", "head", "mkdir", "perl", "readlink", "rm", "sleep");

  /** Counts its builds, fails on request, and waits for as long as the file "hold" is there. */
  private static final String MAVEN =
      """
      if [[ $1 == --version ]]; then echo "Apache Maven ${MAVEN_VERSION-3.8.1}"; exit; fi
      echo "$JAVA_HOME" >>"$HOME/builds"
      echo 'Maven chatters'
      while [[ -e $HOME/hold ]]; do sleep 0.02; done
      [[ ! -e $HOME/broken ]] || exit 1
      mkdir -p cli/target/launcher && : >cli/target/launcher/dunlin.jar
      [[ $* == *'--projects spark'* ]] || exit 0
      mkdir -p spark/target/launcher && : >spark/target/launcher/dunlin-spark.jar
      """;

  final Path home;
  final Path root;
  final Path bin;
  final Map<String, String> environment = new HashMap<>();

  record Launch(int status, List<String> out, List<String> err) {
    static Launch of(Process process) throws IOException, InterruptedException {
      String out = new String(process.getInputStream().readAllBytes(), UTF_8);
      String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
      return new Launch(process.waitFor(), out.lines().toList(), err.lines().toList());
    }
  }

  Checkout(Path folder) throws IOException {
    home = folder.toRealPath().resolve("a home");
    root = home.resolve("my dunlin");
    bin = Files.createDirectories(home.resolve("bin"));
    Files.createDirectories(root.resolve("tools"));
    for (String script : List.of("dunlin", "tools/build.sh", "tools/java.sh")) {
      Path original = Path.of(System.getProperty("dunlin.root"), script);
      Files.copy(original, root.resolve(script), COPY_ATTRIBUTES);
    }
    Files.writeString(root.resolve("tools/java.sh"), "usual_homes=(\"$HOME\"/jvm/*)\n", APPEND);
    for (String file :
        List.of(
            "pom.xml", "core/src/main/A.java", "lab/pom.xml", "viewer/pom.xml", "cli/pom.xml")) {
      write(root.resolve(file), "first");
    }
    for (String tool : SYSTEM_TOOLS) {
      forward(tool);
    }
    script(bin.resolve("mvn"), MAVEN);
    script(bin.resolve("node"), "echo v20.0.0");
    script(bin.resolve("npm"), "exit 1");
    environment.put("HOME", home.toString());
    environment.put("PATH", bin.toString());
  }

  /** Installs a JDK whose java prints its version and then its arguments, a line each. */
  Path jdk(String folder, String version) throws IOException {
    Path jdk = home.resolve(folder);
    write(jdk.resolve("release"), "IMPLEMENTOR=\"Nobody\"\nJAVA_VERSION=\"" + version + "\"\n");
    script(jdk.resolve("bin/java"), "printf '%s\\n' " + version + " \"$@\"");
    script(jdk.resolve("bin/javac"), "exit 1");
    return jdk;
  }

  Process start(Path launcher, String... arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(launcher.toString()).directory(home.toFile());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.start();
  }

  Process start() throws IOException {
    return start(root.resolve("dunlin"));
  }

  Launch launch(String... arguments) throws IOException, InterruptedException {
    return Launch.of(start(root.resolve("dunlin"), arguments));
  }

  /** The JDK that each build so far was given. */
  List<String> builds() throws IOException {
    Path builds = home.resolve("builds");
    return Files.exists(builds) ? Files.readAllLines(builds) : List.of();
  }

  static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  static void script(Path file, String body) throws IOException {
    program(file, "#!/usr/bin/env bash\n" + body + "\n");
  }

  private static void program(Path file, String text) throws IOException {
    write(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private void forward(String tool) throws IOException {
    for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
      if (Files.isExecutable(Path.of(folder, tool))) {
        program(bin.resolve(tool), "#!/bin/sh\nexec '" + Path.of(folder, tool) + "' \"$@\"\n");
        return;
      }
    }
  }
}
