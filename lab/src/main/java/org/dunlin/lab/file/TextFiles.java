package org.dunlin.lab.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.dunlin.BadInputException;

/** The one place where the bytes of a user's file become characters. */
public final class TextFiles {
  private static final int HEAD_BYTES = 512;
  private static final int LONGEST_WHOLE_TEXT = 16 << 20;

  /** Unicode's replacement character, which a decoder gives for bytes that it cannot read. */
  static final char UNDECODABLE = 0xFFFD;

  private TextFiles() {}

  /**
   * Opens a file of UTF-8, or of UTF-16 with a byte-order mark. A byte that fits neither reads as
   * U+FFFD, so that it does no harm in a column that nobody reads.
   */
  public static Reader open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder; name a file");
    }
    InputStream bytes = Files.newInputStream(file);
    try {
      return decode(file, new PushbackInputStream(bytes, HEAD_BYTES));
    } catch (IOException | BadInputException e) {
      bytes.close();
      throw e;
    }
  }

  /** Reads the whole of a small file, in which every character must be sound. */
  static String read(Path file) {
    StringBuilder text = new StringBuilder();
    try (Reader reader = open(file)) {
      char[] chunk = new char[8192];
      for (int length = reader.read(chunk); length >= 0; length = reader.read(chunk)) {
        if (text.append(chunk, 0, length).length() > LONGEST_WHOLE_TEXT) {
          throw new BadInputException(file + ": a scenario or study must be under 16 MB");
        }
      }
    } catch (IOException e) {
      throw new BadInputException(file + ": " + reason(e));
    }
    int fault = text.indexOf(String.valueOf(UNDECODABLE));
    if (fault >= 0) {
      long line = text.substring(0, fault + 1).lines().count();
      throw new BadInputException(file + ":" + line + ": this is not UTF-8; save it as UTF-8");
    }
    return text.toString();
  }

  /** The file that {@code name} means when it is written in a file in {@code folder}. */
  public static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException e) {
      throw new BadInputException("\"" + name + "\" cannot name a file: " + e.getReason());
    }
  }

  /** Why reading or writing failed, in plain words and without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the file system gave no reason");
  }

  private static Reader decode(Path file, PushbackInputStream bytes) throws IOException {
    byte[] head = bytes.readNBytes(HEAD_BYTES);
    Charset charset = UTF_8;
    int mark = 0;
    if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
      mark = 3;
    } else if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
      charset = head[0] == (byte) 0xFF ? UTF_16LE : UTF_16BE;
      mark = 2;
    }
    if (new String(head, mark, head.length - mark, charset).indexOf('\0') >= 0) {
      throw new BadInputException(file + ": this is not UTF-8 text; save it as UTF-8");
    }
    bytes.unread(head, mark, head.length - mark);
    return new InputStreamReader(bytes, charset);
  }

  private static boolean startsWith(byte[] head, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= head.length || head[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
