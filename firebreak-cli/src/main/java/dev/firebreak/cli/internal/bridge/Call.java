package dev.firebreak.cli.internal.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.firebreak.Progress;
import dev.firebreak.cli.internal.command.BaseCommand;
import dev.firebreak.cli.internal.command.CommandRunner;
import dev.firebreak.cli.internal.job.Caller;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.memory.ColumnTable;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.TemporaryFiles;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.Report;
import dev.firebreak.report.Table;
import dev.firebreak.simulation.SimulationOptions;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** One command that a package has asked for, with the networks, lists and texts that came with it, and its result. */
final class Call implements Caller {
    /** The value of --out that stands for handing the network back. */
    private static final String RETURNED = "network.txt?";

    private static final List<String> EVENT_COLUMNS = List.of("run", "time", "source", "target");

    private final Request request;
    private final Map<String, HeldNetwork> networks;
    private final Map<String, Supplier<NamedRows>> extraTables = new LinkedHashMap<>();
    private final List<String> readings = new ArrayList<>();
    private final List<String> stamps = new ArrayList<>();
    private final Map<Path, String> temporaryNames = new HashMap<>();
    private final List<Closeable> removals = new ArrayList<>();
    private final String wanted;
    private @Nullable Report report;

    /** A table's column names and rows. */
    record NamedRows(List<String> columns, Stream<List<@Nullable Object>> rows) {}

    /** The wanted table is one that a command makes only when asked, or the empty text. */
    Call(Request request, Map<String, HeldNetwork> networks, String wanted) {
        this.request = request;
        this.networks = networks;
        this.wanted = wanted;
    }

    void run(Progress progress) throws IOException {
        BaseCommand command = requireNonNull(CommandRunner.commands().get(request.text("command")))
                .get();
        CommandLine line = new CommandLine(command).setExpandAtFiles(false);
        Converters.register(line);
        line.registerConverter(
                Path.class, name -> name.equals(RETURNED) ? temporary(RETURNED, out -> {}) : resolved(name));
        try {
            List<String> arguments = new ArrayList<>(request.texts("arguments"));
            if (!wanted.isEmpty() && !wanted.equals("events")) {
                arguments.add(0, "--" + wanted.replace('_', '-') + "-csv=" + temporary(wanted, out -> {}));
            }
            line.parseArgs(arguments.toArray(String[]::new));
            report = command.runFor(this, progress);
        } finally {
            for (Closeable removal : removals) {
                removal.close();
            }
        }
    }

    Report report() {
        return requireNonNull(report);
    }

    /** Returns how the columns of each table of links were understood. */
    List<String> readings() {
        return readings;
    }

    /** Returns what tells whether the files that were read are still the same in another call. */
    List<String> stamps() {
        return stamps;
    }

    List<String> tableNames() {
        return Stream.concat(report().tables().stream().map(Table::name), extraTables.keySet().stream())
                .toList();
    }

    NamedRows table(String name) {
        Supplier<NamedRows> extra = extraTables.get(name);
        if (extra != null) {
            return extra.get();
        }
        Table table = report().table(name);
        return new NamedRows(table.columns(), table.rows());
    }

    /** Returns a text with the caller's names in place of those of temporary files. */
    String withoutTemporaryFiles(String text) {
        String plain = text;
        for (Map.Entry<Path, String> file : temporaryNames.entrySet()) {
            plain = plain.replace(
                    file.getKey().toString(), file.getValue().equals(RETURNED) ? "network" : file.getValue());
        }
        return plain;
    }

    @Override
    public Path file(String name) {
        // A rule's data frame is looked for beside its response, which is a temporary file.
        String frame = name.replaceFirst(".*[/\\\\](?=whom \\d+$)", "");
        ColumnTable table = request.tables().get(frame);
        return table != null
                ? temporary(frame, table::writeCsv)
                : request.part("texts", name)
                        .map(text -> temporary(
                                name, out -> out.write(text.text("text").getBytes(UTF_8))))
                        .orElseGet(() -> stamped(resolved(name)));
    }

    /** No shell has seen the name, so ~ is still to be replaced. */
    private Path resolved(String name) {
        return name.matches("~[/\\\\].*")
                ? Path.of(request.text("home"), name.substring(2))
                : Path.of(request.text("folder")).resolve(name);
    }

    private Path stamped(Path file) {
        stamps.add(HeldNetwork.stamp(file));
        return file;
    }

    private Path temporary(String name, ByteSource.Filler filler) {
        try {
            Path file = Files.createTempFile("firebreak", ".txt");
            removals.add(TemporaryFiles.removal(file));
            temporaryNames.put(file, name);
            try (OutputStream out = Files.newOutputStream(file)) {
                filler.fill(out);
            }
            return file;
        } catch (IOException failed) {
            throw new UncheckedIOException("cannot write a temporary file: " + failed.getMessage(), failed);
        }
    }

    @Override
    public Optional<NetworkFile> network(String name, ReadOptions options) {
        return request.part("networks", name).map(part -> {
            HeldNetwork.Reading read =
                    requireNonNull(networks.get(part.text("id"))).read(name, options);
            readings.add(read.file().details().getOrDefault("columns", ""));
            stamps.add(read.stamp());
            return read.file();
        });
    }

    @Override
    public Optional<List<String>> names(String value) {
        return request.part("lists", value).map(list -> list.texts("names"));
    }

    @Override
    public boolean takes(Network network, Path file) {
        if (request.text("command").equals("generate")) {
            extraTables.put(
                    "nodes",
                    () -> new NamedRows(
                            Stream.concat(Stream.of("name"), network.attributeNames().stream())
                                    .toList(),
                            IntStream.range(0, network.nodeCount()).mapToObj(node -> {
                                List<@Nullable Object> row = new ArrayList<>(List.of(network.name(node)));
                                network.attributeNames()
                                        .forEach(attribute -> row.add(network.attribute(attribute, node)
                                                .orElse(null)));
                                return row;
                            })));
        }
        return keeps(file);
    }

    @Override
    public boolean keeps(Path file) {
        return RETURNED.equals(temporaryNames.get(file));
    }

    @Override
    public SimulationOptions listening(SimulationOptions options, Scenario scenario) {
        if (!wanted.equals("events")) {
            return options;
        }
        List<List<@Nullable Object>> events = new ArrayList<>();
        extraTables.put("events", () -> new NamedRows(EVENT_COLUMNS, events.stream()));
        return options.withListener((run, time, source, target) -> {
            Network network = scenario.network().orElseThrow();
            events.add(Arrays.asList(run, time, source < 0 ? null : network.name(source), network.name(target)));
        });
    }

    /** Returns the call that makes the same result again. What was handed over from memory stands as a variable. */
    String asWritten(Dialect dialect) {
        return dialect.call(
                request.text("command"),
                request.texts("arguments"),
                name -> request.part("networks", name).isPresent()
                        ? !Files.isRegularFile(resolved(name))
                        : request.tables().containsKey(name.replaceFirst("^@", ""))
                                || request.part("lists", name).isPresent()
                                || request.part("texts", name).isPresent());
    }
}
