package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.io.internal.side.ResponseReader;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.response.Response;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is done about an outbreak, and by which groups its cases are counted. */
public final class ResponseOptions {
    @Option(
            names = "--response",
            order = 50,
            paramLabel = "FILE",
            description = "A file of rules for isolation, tests, tracing, masks, vaccines or closures.")
    @Nullable
    String file;

    @Option(
            names = "--rule",
            order = 51,
            paramLabel = "RULE",
            description = "One such rule, as in '{when: enters I, do: isolate, after: 2}'. It may be repeated.")
    List<String> rules = new ArrayList<>();

    @Option(
            names = "--group-by",
            order = 52,
            paramLabel = "ATTRIBUTE",
            description = "Count the cases in each group of nodes.")
    @Nullable
    String groupBy;

    public boolean hasResponse() {
        return file != null || !rules.isEmpty();
    }

    public boolean hasGroups() {
        return groupBy != null;
    }

    public SimulationOptions withGroups(SimulationOptions options) {
        return groupBy == null ? options : options.withGroups(groupBy);
    }

    /** Returns the file's rules followed by the others, if there are any of either. */
    public Optional<Response> response(Scenario scenario, Job job) {
        if (!hasResponse()) {
            return Optional.empty();
        }
        Response response = file == null ? Response.named("the given rules") : read(file, scenario, job);
        for (int index = 0; index < rules.size(); index++) {
            response = response.with(ResponseReader.readRule(
                    rules.get(index),
                    rules.size() == 1 ? "--rule" : "--rule number " + (index + 1),
                    network(scenario),
                    job.nameSources()));
        }
        return Optional.of(response);
    }

    public static Response read(String name, Scenario scenario, Job job) {
        return ResponseReader.read(job.willRead(name), network(scenario), job.nameSources());
    }

    private static Network network(Scenario scenario) {
        return scenario.network()
                .orElseThrow(() ->
                        new InputException("a response acts on single nodes; give a network, and leave --degrees out"));
    }
}
