package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.remote.RemoteNetwork;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.Format;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.side.Selections;
import dev.firebreak.io.internal.table.NameListReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a network file is read. */
public final class ReadingOptions {
    public static final String NETWORK_HELP = "A network file in any common format, or - for standard input.";

    /** In a command's help these stand after its own options. */
    private static final int ORDER = 800;

    private static final Map<String, Character> SEPARATORS =
            Map.of("comma", ',', "semicolon", ';', "tab", '\t', "\\t", '\t', "bar", '|', "space", ' ', "point", '.');
    private static final Map<String, String> FORMAT_ALIASES = Map.of(
            "mtx",
            "matrix-market",
            "net",
            "pajek",
            "adjlist",
            "adjacency-list",
            "edgelist",
            "edges",
            "edge-list",
            "edges",
            "jsonl",
            "json-lines",
            "zeek",
            "edges",
            "graphviz",
            "dot",
            "ucinet",
            "dl");

    @Option(
            names = "--format",
            order = ORDER,
            paramLabel = "NAME",
            description =
                    "edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json, json-lines, dot or dl (default: recognised by content).")
    @Nullable
    String format;

    @Option(names = "--directed", order = ORDER + 1, description = "Links lead only from source to target.")
    boolean directed;

    @Option(names = "--undirected", order = ORDER + 2, description = "Links work both ways, whatever the file says.")
    boolean undirected;

    @Option(names = "--unweighted", order = ORDER + 3, description = "Give every link weight 1.")
    boolean unweighted;

    @Option(
            names = "--weight",
            order = ORDER + 4,
            paramLabel = "NAME",
            description = "The column or link attribute that is the weight.")
    @Nullable
    String weight;

    @Option(
            names = "--columns",
            order = ORDER + 5,
            paramLabel = "ROLES",
            description =
                    "The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns into one name or time. Or each column's role in turn: source,skip,target.")
    @Nullable
    String columns;

    @Option(
            names = "--layer",
            order = ORDER + 5,
            paramLabel = "NAME",
            description = "The column or link attribute that splits the links into layers, such as home and work.")
    @Nullable
    String layer;

    @Option(
            names = "--where",
            order = ORDER + 5,
            paramLabel = "TEST",
            description =
                    "Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. It may be repeated.")
    List<String> where = new ArrayList<>();

    @Option(
            names = "--two-mode",
            order = ORDER + 5,
            description = "The two ends are different kinds of node: person 1 is not place 1.")
    boolean twoMode;

    @Option(
            names = "--drop-nodes",
            order = ORDER + 5,
            paramLabel = "NAMES",
            description = "Leave out names that are no nodes, as in --drop-nodes=-1,-2, or @FILE.")
    @Nullable
    String dropNodes;

    @Option(
            names = "--header",
            order = ORDER + 6,
            negatable = true,
            description = "Whether a table's first row is a header.")
    @Nullable
    Boolean header;

    @Option(
            names = "--separator",
            order = ORDER + 7,
            paramLabel = "NAME",
            description = "comma, semicolon, tab, bar or space.")
    @Nullable
    String separator;

    @Option(
            names = "--decimal",
            order = ORDER + 8,
            paramLabel = "MARK",
            description = "The decimal mark of the weights: point or comma.")
    @Nullable
    String decimal;

    @Option(
            names = "--encoding",
            order = ORDER + 9,
            paramLabel = "NAME",
            description = "The text encoding, such as ISO-8859-2.")
    @Nullable
    String encoding;

    @Option(
            names = "--sheet",
            order = ORDER + 10,
            paramLabel = "NAME",
            description = "The sheet of an Excel workbook (default: the first).")
    @Nullable
    String sheet;

    @Option(
            names = "--attributes",
            order = ORDER + 11,
            paramLabel = "FILE",
            description = "A table of node attributes, with the names first.")
    @Nullable
    String attributes;

    @Mixin
    TimeOptions times = new TimeOptions();

    @Mixin
    StayOptions stays = new StayOptions();

    public NetworkFile load(String name, Job job) {
        return load(name, UnaryOperator.identity(), job);
    }

    /** Returns whether the options ask for what executors do not read. */
    public boolean needsOneMachine(Job job) {
        return options(job).needsOneMachine();
    }

    /** Reads a network with what the command needs beside the options. */
    public NetworkFile load(String name, UnaryOperator<ReadOptions> needs, Job job) {
        NetworkFile file = read(name, needs.apply(options(job)), job);
        stays.check(file.network());
        return file;
    }

    private static NetworkFile read(String name, ReadOptions options, Job job) {
        Optional<NetworkFile> held = job.caller().network(name, options);
        if (held.isPresent()) {
            return job.wasRead(name, held.get());
        }
        if (name.equals("-")) {
            return job.wasRead("Standard input", Networks.load(job.standardInput(), "standard input", options));
        }
        Path file = job.willReadNetwork(name);
        Backend backend = job.backend();
        return job.wasRead(name, backend == null ? Networks.load(file, options) : backend.load(name, options));
    }

    /** Reads a network onto a cluster. */
    public RemoteNetwork spread(String name, Backend backend, Job job) {
        if (name.equals("-")) {
            throw new InputException(
                    "executors cannot read standard input; save the links to a file that they all reach");
        }
        job.willReadNetwork(name);
        job.isAbout(name);
        return backend.spread(name, options(job));
    }

    /** Refuses these options where no network is read, since they would do nothing. */
    public void refuseUnused() {
        if (directed
                || undirected
                || unweighted
                || twoMode
                || times.isUsed()
                || stays.isUsed()
                || !where.isEmpty()
                || Stream.of(
                                dropNodes,
                                format,
                                weight,
                                layer,
                                columns,
                                header,
                                separator,
                                decimal,
                                encoding,
                                sheet,
                                attributes)
                        .anyMatch(Objects::nonNull)) {
            throw new InputException(
                    "options such as --directed, --columns and --attributes say how a network file is read, and none is read here; leave them out");
        }
    }

    private ReadOptions options(Job job) {
        ReadOptions options =
                tableOptions(linkOptions(times.addTo(ReadOptions.defaults().withExecution(job.execution()))));
        if (format != null) {
            options = options.withFormat(
                    Converters.choice("--format", FORMAT_ALIASES.getOrDefault(format, format), Format.class));
        }
        if (encoding != null) {
            options = options.withEncoding(charset(encoding));
        }
        if (dropNodes != null) {
            options = options.withoutNodes(names(dropNodes, job));
        }
        for (String condition : where) {
            options = options.withRowsWhere(condition);
        }
        options = stays.addTo(twoMode ? options.withTwoMode() : options, job);
        options = layer == null ? options : options.withLayer(layer);
        options = job.isDirectedTrial() ? options.withDirected(true) : options;
        if (attributes != null) {
            options = options.withAttributes(job.willRead(attributes));
        }
        return options;
    }

    private static List<String> names(String text, Job job) {
        return job.caller()
                .names(text)
                .orElseGet(() -> text.startsWith("@")
                        ? NameListReader.lines(job.willRead(text.substring(1)))
                        : Selections.split(text));
    }

    private ReadOptions linkOptions(ReadOptions start) {
        if ((directed && undirected) || (unweighted && weight != null)) {
            throw new InputException(
                    (directed && undirected ? "--directed and --undirected" : "--weight and --unweighted")
                            + " contradict each other; give one of them");
        }
        ReadOptions options = directed || undirected ? start.withDirected(directed) : start;
        return unweighted ? options.withoutWeights() : weight != null ? options.withWeight(weight) : options;
    }

    private ReadOptions tableOptions(ReadOptions start) {
        ReadOptions options = columns == null ? start : start.withColumns(columns.split(",", -1));
        if (header != null) {
            options = options.withHeader(header);
        }
        if (separator != null) {
            options = options.withSeparator(
                    symbol("--separator", separator, List.of("comma", "semicolon", "tab", "bar", "space")));
        }
        if (decimal != null) {
            options = options.withDecimalMark(symbol("--decimal", decimal, List.of("point", "comma")));
        }
        return sheet == null ? options : options.withSheet(sheet);
    }

    private static char symbol(String option, String text, List<String> choices) {
        Character named = SEPARATORS.get(text.toLowerCase(Locale.ROOT));
        if (named == null && text.length() != 1) {
            throw Converters.unknown(option, text, choices);
        }
        return named != null ? named : text.charAt(0);
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new InputException(
                    "--encoding " + Words.quote(name)
                            + " is not known; use a name such as UTF-8, UTF-16, windows-1252 or Shift_JIS",
                    unknown);
        }
    }
}
