package org.dunlin.cli;

import java.util.List;
import org.dunlin.setting.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts a mistake on the command line into one line that says what would be right. */
final class Usage {
  private Usage() {}

  static String explain(ParameterException problem) {
    CommandSpec command = problem.getCommandLine().getCommandSpec();
    if (problem instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      if (word.startsWith("-")) {
        List<String> options = command.options().stream().map(OptionSpec::longestName).toList();
        return Spelling.noSuch("option", word.split("=", 2)[0], options);
      }
      if (!command.subcommands().isEmpty()) {
        return Spelling.noSuch("command", word, command.subcommands().keySet());
      }
      return Spelling.quote(word) + " is one argument too many" + pointer(command);
    }
    return problem.getMessage() + pointer(command);
  }

  private static String pointer(CommandSpec command) {
    return "; see \"" + command.qualifiedName() + " --help\"";
  }
}
