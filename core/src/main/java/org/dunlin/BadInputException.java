package org.dunlin;

import java.util.List;

/** Input that cannot be used. The message is one line: what is wrong, and what would be right. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final String[] path;

  /** A problem that belongs to no one key. */
  public BadInputException(String problem) {
    this(List.of(), problem);
  }

  /** A problem with the key at {@code path}, which the text of the problem should name. */
  public BadInputException(List<String> path, String problem) {
    super(problem.replace("\n", "\\n").replace("\r", "\\r"));
    this.path = path.toArray(String[]::new);
  }

  /** The names that lead to the key at fault, with list elements by index; empty if none is. */
  public List<String> path() {
    return List.of(path);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
