package dev.firebreak.cli.internal.option;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say who meets whom: the network, who is immune, and how its contacts go in time. */
public final class PopulationOptions {
    private enum Time {
        CONTINUOUS,
        DISCRETE
    }

    @Parameters(index = "0", arity = "0..1", paramLabel = "NETWORK", description = ReadingOptions.NETWORK_HELP)
    @Nullable
    String file;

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

    @Mixin
    ReplayOptions replaying = new ReplayOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    private boolean offersReplay = true;

    /** Returns the summed contacts of a file, for a command that offers none of these options. */
    public static PopulationOptions of(String file, ReadingOptions reading) {
        PopulationOptions plain = new PopulationOptions();
        plain.file = file;
        plain.offersReplay = false;
        plain.reading = reading;
        return plain;
    }

    /** Leaves --start to be read with what was seen of an outbreak, for which it needs no replay. */
    void fitsOutbreak() {
        replaying.isFitted = true;
    }

    /** Returns the network's file, or the empty text. */
    public String file() {
        return file == null ? "" : file;
    }

    public boolean hasNetwork() {
        return file != null;
    }

    /** Returns whether the contacts are played in their order, which is all that knowing who is present is good for. */
    boolean replays() {
        return replaying.isUsed(reading.stays.present != null && offersReplay);
    }

    /** Reads the network, and returns a disease on it. */
    Scenario scenario(Model model, InfectionOptions infection, Job job) {
        Network network = reading.load(requireNonNull(file), infection.needs(replays()), job)
                .network();
        Scenario scenario = Scenario.on(network, model);
        scenario = replays() ? scenario.withReplay(infection.withCycle(replaying.on(network), network)) : scenario;
        return immuneNodes == null
                ? scenario
                : scenario.withImmune(OptionValues.names("--immune-nodes", immuneNodes, network, job));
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
                .map(PopulationOptions::contacts)
                .toList();
    }

    private static Contacts contacts(String text) {
        if (text.startsWith("@")) {
            return Contacts.fromAttribute(text.substring(1));
        }
        return text.equalsIgnoreCase("all")
                ? Contacts.all()
                : Contacts.perStep(OptionValues.number("--contacts", text));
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
