package dev.firebreak.cli.internal.bridge;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.firebreak.cli.internal.command.BaseCommand;
import dev.firebreak.cli.internal.command.CommandRunner;
import java.io.IOException;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lists the commands and their options, from which the packages' functions and help are made. */
final class CommandCatalogue {
    /** These are about printing, which a package does in its own way. */
    private static final Set<String> LEFT_OUT = Set.of("--help", "--version", "--json", "--debug");

    private CommandCatalogue() {}

    static void write(Dialect dialect, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Map.Entry<String, Supplier<BaseCommand>> command :
                CommandRunner.commands().entrySet()) {
            CommandSpec spec = new CommandLine(command.getValue().get()).getCommandSpec();
            json.writeStartObject();
            json.writeStringField("name", command.getKey());
            json.writeStringField(
                    "description", String.join(" ", spec.usageMessage().description()));
            json.writeArrayFieldStart("options");
            for (OptionSpec option : spec.options().stream()
                    .sorted(Comparator.comparingInt(OptionSpec::order))
                    .toList()) {
                String flag = option.names()[0];
                if (!option.hidden() && !LEFT_OUT.contains(option.longestName())) {
                    json.writeStartObject();
                    json.writeStringField("name", dialect.argument(flag));
                    json.writeStringField("label", option.paramLabel());
                    json.writeStringField("type", option.type().getSimpleName());
                    json.writeStringField("description", dialect.of(String.join(" ", option.description())));
                    json.writeEndObject();
                }
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
