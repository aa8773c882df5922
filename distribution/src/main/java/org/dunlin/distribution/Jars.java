package org.dunlin.distribution;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** Puts a program and its libraries into one folder, so that one wildcard names them all. */
final class Jars {
  private Jars() {}

  /** Copies the jar and its class path, keeps their order, and returns the libraries' copies. */
  static List<Path> flatten(Path program, Path folder) throws IOException {
    Files.createDirectories(folder);
    Path copy = Files.copy(program, folder.resolve(program.getFileName()));
    List<Path> libraries = new ArrayList<>();
    try (FileSystem jar = FileSystems.newFileSystem(copy)) {
      Path file = jar.getPath(JarFile.MANIFEST_NAME);
      Manifest manifest;
      try (InputStream in = Files.newInputStream(file)) {
        manifest = new Manifest(in);
      }
      Attributes attributes = manifest.getMainAttributes();
      StringJoiner classPath = new StringJoiner(" ");
      for (String entry : attributes.getValue(Attributes.Name.CLASS_PATH).split(" ", -1)) {
        Path library = program.resolveSibling(entry);
        libraries.add(Files.copy(library, folder.resolve(library.getFileName())));
        classPath.add(library.getFileName().toString());
      }
      attributes.put(Attributes.Name.CLASS_PATH, classPath.toString());
      try (OutputStream out = Files.newOutputStream(file)) {
        manifest.write(out);
      }
    }
    return libraries;
  }
}
