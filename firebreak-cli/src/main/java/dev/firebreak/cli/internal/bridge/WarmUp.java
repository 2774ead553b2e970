package dev.firebreak.cli.internal.bridge;

import static java.util.Objects.requireNonNull;

import dev.firebreak.cli.internal.command.BaseCommand;
import dev.firebreak.cli.internal.command.CommandRunner;
import dev.firebreak.cli.internal.job.Caller;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.generate.Generators;
import dev.firebreak.io.Format;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.network.Network;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;

/** Runs small commands while the first request is served, so that Java has compiled their code by the second. */
final class WarmUp {
    private static final int ROUNDS = 30;

    private WarmUp() {}

    static void run() {
        Network network = Generators.barabasiAlbert(30, 2, 1);
        Caller caller = new Caller() {
            @Override
            public Optional<NetworkFile> network(String name, ReadOptions options) {
                return Optional.of(new NetworkFile(network, Format.EDGES, Map.of()));
            }
        };
        for (int round = 0; round < ROUNDS; round++) {
            BaseCommand command =
                    requireNonNull(CommandRunner.commands().get("assess")).get();
            CommandLine line = new CommandLine(command);
            Converters.register(line);
            line.parseArgs("--threads=1", "network");
            command.runFor(caller, (task, done) -> {}).quantities();
        }
    }
}
