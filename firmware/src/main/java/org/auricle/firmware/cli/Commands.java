package org.auricle.firmware.cli;

import java.io.PrintWriter;
import org.auricle.config.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs commands so that every error is one message on standard error, with the agreed exit code. */
public final class Commands {
    private Commands() {}

    /** Prepares a picocli command; {@link CommandLine#execute} then returns the exit code. */
    public static CommandLine of(Object command) {
        return new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionStrategy(parsed -> {
                    try {
                        return new CommandLine.RunLast().execute(parsed);
                    } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
                        return report(parsed.commandSpec(), e);
                    }
                })
                .setParameterExceptionHandler((thrown, args) -> reportUsage(thrown))
                .setExecutionExceptionHandler((thrown, line, parsed) -> report(line.getCommandSpec(), thrown));
    }

    /** Prints a warning on standard error. */
    public static void warn(CommandSpec command, String message) {
        print(command, "warning: " + message);
    }

    /** Prints the message for {@code thrown} on standard error and returns its exit code. */
    public static int report(CommandSpec command, Throwable thrown) {
        Failure failure = Failure.of(thrown);
        print(command, failure.message());
        if ("1".equals(System.getenv("AURICLE_DEBUG"))) {
            PrintWriter err = command.commandLine().getErr();
            thrown.printStackTrace(err);
            err.flush();
        }
        return failure.exitCode();
    }

    private static int reportUsage(ParameterException thrown) {
        CommandSpec command = thrown.getCommandLine().getCommandSpec();
        if (thrown.getCause() instanceof BadInputException refusal) {
            return report(command, refusal);
        }
        String message = String.valueOf(thrown.getMessage())
                        .replaceFirst("^Error: ", "")
                        .replaceFirst(
                                "^Missing required subcommand",
                                "Name a command: "
                                        + String.join(
                                                ", ", command.subcommands().keySet()))
                        .replaceFirst(
                                "^Unmatched arguments? (at|from) index \\d+",
                                command.subcommands().isEmpty() ? "Not expected here" : "No such command")
                        .replaceFirst("\\.$", "")
                + ".";
        if (thrown instanceof UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            message += " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
        }
        print(command, message + " See '" + command.qualifiedName() + " --help'.");
        return Failure.BAD_INPUT;
    }

    private static void print(CommandSpec command, String message) {
        PrintWriter err = command.commandLine().getErr();
        // File names and file contents reach messages; their control characters must not reach the terminal.
        err.println(command.root().name() + ": " + message.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?"));
        err.flush();
    }
}
