package dev.firebreak.cli.internal.option;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.DegreeTables;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that speak of degrees and not of single nodes. */
public final class DegreeOptions {
    /** Large enough for one first case to be a vanishing share. */
    private static final long USUAL_SIZE = 1_000_000;

    @Option(
            names = "--infected-degree",
            order = 22,
            paramLabel = "K",
            description = "Take the first cases from the nodes of this degree.")
    @Nullable
    Integer infectedDegree;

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

    /** Returns a disease in the population of --degrees. */
    Scenario scenario(Model model, Job job) {
        String spec = requireNonNull(degrees);
        job.isAbout(spec);
        DegreeDistribution distribution = Objects.requireNonNullElseGet(
                OptionValues.distribution(spec), () -> DegreeDistribution.of(DegreeTables.degrees(job.willRead(spec))));
        return Scenario.on(distribution, Objects.requireNonNullElse(size, USUAL_SIZE), model);
    }

    Optional<Mixing> mixing(Job job) {
        return Optional.ofNullable(mixing)
                .map(text -> Numerals.isNumber(text)
                        ? Mixing.assortative(OptionValues.number("--mixing", text))
                        : DegreeTables.mixing(job.willRead(text)));
    }

    List<Note> notes() {
        return degrees != null && size == null
                ? List.of(Note.remark(
                        "usual-size", "The population is " + Words.whole(USUAL_SIZE) + "; give --size for another."))
                : List.of();
    }
}
