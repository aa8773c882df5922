package org.dunlin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Ways to look at and to spoil an output folder. */
final class Folders {
  private Folders() {}

  /** The checksum of each file whose name has this ending, at any depth, by its path. */
  static Map<String, Long> contents(Path folder, String ending) throws IOException {
    Map<String, Long> contents = new TreeMap<>();
    for (Path file : files(folder)) {
      if (file.toString().endsWith(ending) && !file.endsWith("lock")) {
        CRC32C checksum = new CRC32C();
        checksum.update(Files.readAllBytes(file));
        contents.put(folder.relativize(file).toString(), checksum.getValue());
      }
    }
    return contents;
  }

  static void copy(Path from, Path to) throws IOException {
    for (Path file : files(from)) {
      Path copy = to.resolve(from.relativize(file).toString());
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy);
    }
  }

  static void cutShort(Path file, int bytes) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(whole, Math.max(0, whole.length - bytes)));
  }

  static void flipBit(Path file, int at) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[at] ^= 2;
    Files.write(file, bytes);
  }

  static void replace(Path file, String old, String replacement) throws IOException {
    assertThat(file).content().contains(old);
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).toList();
    }
  }
}
