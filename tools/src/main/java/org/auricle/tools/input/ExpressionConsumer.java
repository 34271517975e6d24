package org.auricle.tools.input;

import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Takes a lead's expression from the command line, where picocli would mistake {@code -V1} for the option -V. */
final class ExpressionConsumer implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
        if (args.isEmpty() || args.peek().startsWith("--") || option.getValue() != null) {
            throw new ParameterException(
                    command.commandLine(), "--p-lead and --r-lead each take one expression, such as V5-V2");
        }
        option.setValue(args.pop());
    }
}
