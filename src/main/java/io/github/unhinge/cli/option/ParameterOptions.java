package io.github.unhinge.cli.option;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.inspect.analysis.Parameter;
import io.github.unhinge.inspect.analysis.ParameterValues;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The options that stand for an analysis's parameters. */
public final class ParameterOptions {
    private ParameterOptions() {}

    public static void addTo(CommandSpec command, List<Parameter<?>> parameters) {
        for (Parameter<?> parameter : parameters) {
            OptionSpec.Builder option = OptionSpec.builder(flagOf(parameter)).description(parameter.help());
            command.addOption((parameter instanceof Parameter.OnOff
                            ? option.type(boolean.class).initialValue(false)
                            : option.type(parameter.type())
                                    .paramLabel(
                                            parameter instanceof Parameter.Length
                                                    ? "D"
                                                    : parameter instanceof Parameter.Direction ? "X,Y,Z" : "DEGREES"))
                    .build());
        }
    }

    /** The values that were given; a switch that is off was not. A wrong one is a wrong call. */
    public static ParameterValues read(CommandSpec command, List<Parameter<?>> parameters) {
        ParameterValues values = ParameterValues.NONE;
        for (Parameter<?> parameter : parameters) {
            Object value = command.findOption(flagOf(parameter)).getValue();
            try {
                values = value == null || value.equals(false)
                        ? values
                        : values.with(parameter, value, flagOf(parameter));
            } catch (RefusedException wrong) {
                throw new ParameterException(command.commandLine(), String.valueOf(wrong.getMessage()));
            }
        }
        return values;
    }

    public static String flagOf(Parameter<?> parameter) {
        return "--" + parameter.name();
    }
}
