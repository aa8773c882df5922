package org.dunlin.lab.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dunlin.BadInputException;

/** A folder of results. Every file in it is made here, and none is ever overwritten. */
public final class OutputFolder {
  private final Path path;

  private OutputFolder(Path path) {
    this.path = path;
  }

  /** Refuses a path that is neither new nor an empty folder. Makes nothing. */
  public static void requireFree(Path path) {
    if (!Files.exists(path)) {
      return;
    }
    if (!Files.isDirectory(path)) {
      throw new BadInputException(path + ": this is a file; name a new or empty folder");
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
      if (entries.iterator().hasNext()) {
        throw new BadInputException(path + ": this folder is not empty; name a new or empty one");
      }
    } catch (IOException e) {
      throw unusable(path, TextFiles.reason(e));
    }
  }

  /** Takes a new or empty folder. */
  public static OutputFolder at(Path path) {
    requireFree(path);
    try {
      if (!Files.isDirectory(path)) {
        Files.createDirectories(path);
      }
    } catch (IOException e) {
      throw unusable(path, TextFiles.reason(e));
    }
    if (!Files.isWritable(path)) {
      throw unusable(path, "permission denied");
    }
    return new OutputFolder(path);
  }

  /** Makes the first of {@code name-1}, {@code name-2}… that {@code parent} does not yet hold. */
  public static OutputFolder freshUnder(Path parent, String name) {
    try {
      if (!Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      int number = 1;
      while (!claim(parent.resolve(name + "-" + number))) {
        number++;
      }
      return new OutputFolder(parent.resolve(name + "-" + number));
    } catch (IOException e) {
      throw unusable(parent, TextFiles.reason(e));
    }
  }

  /** Where it is. */
  public Path path() {
    return path;
  }

  /** Begins a CSV file. */
  public CsvOutput csv(String name, List<String> header) {
    try {
      return new CsvOutput(Files.newBufferedWriter(path.resolve(name), CREATE_NEW), header);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes a whole text file. */
  public void write(String name, String text) {
    try {
      Files.writeString(path.resolve(name), text, CREATE_NEW);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Keeps a copy of a file, byte for byte. */
  public void copy(Path source, String name) {
    try {
      Files.copy(source, path.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Making a folder is atomic, so two processes never get the same one. */
  private static boolean claim(Path folder) throws IOException {
    try {
      Files.createDirectory(folder);
      return true;
    } catch (FileAlreadyExistsException taken) {
      return false;
    }
  }

  private static BadInputException unusable(Path path, String reason) {
    return new BadInputException(path + ": results cannot be written here: " + reason);
  }
}
