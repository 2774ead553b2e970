package dev.firebreak.cli.internal.option;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.io.internal.side.DegreeTables;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that predict, sweep and simulate share: the population, the kind of time, and how the outbreak starts. */
public final class ScenarioOptions {
    /** Large enough for one first case to be a vanishing share. */
    private static final long USUAL_SIZE = 1_000_000;

    private enum Time {
        CONTINUOUS,
        DISCRETE
    }

    @Parameters(index = "0", arity = "0..1", paramLabel = "NETWORK", description = ReadingOptions.NETWORK_HELP)
    @Nullable
    String file;

    @Option(
            names = "--infected",
            order = 20,
            paramLabel = "COUNT",
            description = "How many first cases: 25, 10%% or 0.1 (default: 1 node).")
    @Nullable
    String infected;

    @Option(
            names = "--infected-nodes",
            order = 21,
            paramLabel = "NAMES",
            description = "The first cases, as a,b, role=nurse or @FILE.")
    @Nullable
    String infectedNodes;

    @Option(
            names = "--infected-among",
            order = 21,
            paramLabel = "NAMES",
            description = "Draw the first cases from these nodes, such as role=nurse.")
    @Nullable
    String infectedAmong;

    @Option(
            names = "--infected-degree",
            order = 22,
            paramLabel = "K",
            description = "Take the first cases from the nodes of this degree.")
    @Nullable
    Integer infectedDegree;

    @Option(
            names = "--immune-nodes",
            order = 23,
            paramLabel = "NAMES",
            description = "Nodes that cannot be infected, as a,b, role=nurse or @FILE.")
    @Nullable
    String immuneNodes;

    @Option(
            names = "--time",
            order = 30,
            paramLabel = "KIND",
            description = "continuous (default), or discrete, where rates are probabilities for a step.")
    String time = "continuous";

    @Option(
            names = "--contacts",
            order = 31,
            paramLabel = "N",
            description =
                    "Discrete time: use each link with the chance that so many tries in a step give it; a number, all (default) or @ATTRIBUTE. In sweep, a list.")
    @Nullable
    String contacts;

    @Option(
            names = "--no-reinfection",
            order = 32,
            description = "Discrete time: a node cannot recover and be infected in one step.")
    boolean noReinfection;

    @Option(
            names = "--degrees",
            order = 40,
            paramLabel = "SPEC",
            description =
                    "In place of a network: powerlaw:gamma=3,min=3,max=1000, poisson:mean=6, or a file of degrees.")
    @Nullable
    String degrees;

    @Option(
            names = "--size",
            order = 41,
            paramLabel = "N",
            description = "The population with --degrees (default: 1000000).")
    @Nullable
    Long size;

    @Option(
            names = "--mixing",
            order = 42,
            paramLabel = "ALPHA",
            description = "Degree correlations: a number from 0 to below 1, or a file of k, k' and P(k'|k).")
    @Nullable
    String mixing;

    @Mixin
    InfectionOptions infection = new InfectionOptions();

    @Mixin
    ReplayOptions replaying = new ReplayOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    public boolean hasNetwork() {
        return file != null;
    }

    public InfectionOptions infection() {
        return infection;
    }

    /** Returns the scenario, with the first of the contacts if time is discrete. */
    public Scenario scenario(Model model, boolean manyContacts, Job job) {
        List<Contacts> perStep = contactList();
        String problem = (file == null) == (degrees == null)
                ? "give either a network file or --degrees"
                : file != null && size != null
                        ? "--size goes with --degrees; a network has its own size"
                        : infectedNodes != null && (infected != null || infectedDegree != null)
                                ? "--infected-nodes names the first cases; leave --infected and --infected-degree out"
                                : infectedAmong != null && (infectedNodes != null || infectedDegree != null)
                                        ? "--infected-among says where the first cases are drawn; leave --infected-nodes and --infected-degree out"
                                        : file == null
                                                        && (infectedNodes != null
                                                                || immuneNodes != null
                                                                || infectedAmong != null)
                                                ? "without a network the nodes have no names; leave --infected-nodes, --infected-among and --immune-nodes out"
                                                : replaying.isUsed() && (file == null || !perStep.isEmpty())
                                                        ? "--replay plays a file's own contacts in continuous time; leave "
                                                                + (file == null ? "--degrees" : "--time discrete")
                                                                + " out"
                                                        : perStep.size() > 1 && !manyContacts
                                                                ? "only 'firebreak sweep' takes a list of --contacts; give one"
                                                                : null;
        if (problem != null) {
            throw new InputException(problem);
        }
        Count count = infected == null ? Count.of(1) : ValueForms.count("--infected", infected);
        FirstCases cases =
                infectedDegree == null ? FirstCases.random(count) : FirstCases.ofDegree(infectedDegree, count);
        Mixing correlations = mixing == null
                ? null
                : Numerals.isNumber(mixing)
                        ? Mixing.assortative(OptionValues.number("--mixing", mixing))
                        : DegreeTables.mixing(job.willRead(mixing));
        UnaryOperator<ReadOptions> needs = infection.needs(replaying.isUsed());
        Scenario scenario = file != null
                ? onNetwork(reading.load(file, needs, job).network(), model, cases, job)
                : onDegrees(requireNonNull(degrees), model, job).withFirstCases(cases);
        scenario = correlations == null ? scenario : scenario.withMixing(correlations);
        return perStep.isEmpty() ? scenario : scenario.inDiscreteTime(perStep.get(0), !noReinfection);
    }

    private Scenario onNetwork(Network network, Model model, FirstCases cases, Job job) {
        Scenario scenario = Scenario.on(network, model);
        return (replaying.isUsed()
                        ? scenario.withReplay(infection.withCycle(replaying.on(network), network))
                        : scenario)
                .withFirstCases(
                        infectedAmong != null
                                ? FirstCases.among(
                                        OptionValues.names("--infected-among", infectedAmong, network, job),
                                        cases.count())
                                : infectedNodes == null
                                        ? cases
                                        : FirstCases.named(
                                                OptionValues.names("--infected-nodes", infectedNodes, network, job)))
                .withImmune(
                        immuneNodes == null
                                ? List.of()
                                : OptionValues.names("--immune-nodes", immuneNodes, network, job));
    }

    private Scenario onDegrees(String spec, Model model, Job job) {
        reading.refuseUnused();
        job.isAbout(spec);
        DegreeDistribution distribution = Objects.requireNonNullElseGet(
                OptionValues.distribution(spec), () -> DegreeDistribution.of(DegreeTables.degrees(job.willRead(spec))));
        return Scenario.on(distribution, Objects.requireNonNullElse(size, USUAL_SIZE), model);
    }

    /** Returns the contacts that were asked for, or none in continuous time. */
    public List<Contacts> contactList() {
        if (Converters.choice("--time", time, Time.class) == Time.CONTINUOUS) {
            if (contacts != null || noReinfection) {
                throw new InputException("--contacts and --no-reinfection apply to discrete time; add --time discrete");
            }
            return List.of();
        }
        return Arrays.stream(Objects.requireNonNullElse(contacts, "all").split(",", -1))
                .map(each -> each.equalsIgnoreCase("all")
                        ? Contacts.all()
                        : each.startsWith("@")
                                ? Contacts.fromAttribute(each.substring(1))
                                : Contacts.perStep(OptionValues.number("--contacts", each)))
                .toList();
    }

    /** Returns the notes on what these options left to a default. */
    public List<Note> notes() {
        return Notes.joined(
                infection.notes(),
                file == null && size == null
                        ? List.of(Note.remark(
                                "usual-size",
                                "The population is " + Words.whole(USUAL_SIZE) + "; give --size for another."))
                        : List.of());
    }

    /** Returns whether a unit was given for the file's times, so that rates and results are in days. */
    public boolean hasTimeUnit() {
        return reading.times.unit != null;
    }

    /** Returns whether that unit is one day, which is all that it can mean for a file without times. */
    public boolean hasUnitOfOneDay() {
        String unit = reading.times.unit;
        return unit != null && TimeOptions.length("--time-unit", unit).equals(Duration.ofDays(1));
    }
}
