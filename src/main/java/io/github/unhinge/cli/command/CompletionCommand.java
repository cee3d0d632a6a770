package io.github.unhinge.cli.command;

import io.github.unhinge.cli.option.Converters;
import io.github.unhinge.text.Keywords;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@Command(name = "completion", description = "Prints a completion script for Bash and Zsh.")
public final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        CommandLine program = commandLine().getParent();
        // Picocli would offer an enum's constants in capitals, and not the keywords that are typed.
        for (OptionSpec option : Converters.keywordOptions(program)) {
            CommandSpec command = option.command();
            command.remove(option);
            command.add(option.toBuilder()
                    .completionCandidates(Keywords.all(option.type()))
                    .build());
        }
        terminal().out().print(AutoComplete.bash(program.getCommandName(), program));
        return ExitCode.OK;
    }
}
