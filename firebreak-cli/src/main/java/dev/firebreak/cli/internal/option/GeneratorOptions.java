package dev.firebreak.cli.internal.option;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.SizeLimits;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of the generators. It remembers which were asked for, so that one that a kind would ignore can be refused. */
public final class GeneratorOptions {
    @Spec
    @Nullable
    CommandSpec spec;

    private final Set<String> used = new HashSet<>();

    @Option(names = "--nodes", paramLabel = "N", description = "The number of nodes.")
    public @Nullable String nodes;

    @Option(names = "--mean-degree", paramLabel = "K", description = "The mean number of neighbours.")
    @Nullable
    String meanDegree;

    @Option(names = "--links", paramLabel = "N", description = "The number of links.")
    public @Nullable String links;

    @Option(names = "--sides", paramLabel = "M,N", description = "The sizes of the two sides.")
    public @Nullable String sides;

    @Option(names = "--rewire", paramLabel = "P", description = "The probability that a link of the ring is moved.")
    @Nullable
    String rewire;

    @Option(names = "--alpha", paramLabel = "A", description = "Below 0 assortative, above 0 disassortative.")
    @Nullable
    String alpha;

    @Option(
            names = "--degrees",
            paramLabel = "SPEC",
            description = "powerlaw:gamma=3,min=3,max=100, poisson:mean=6, or a file of degrees.")
    @Nullable
    String degrees;

    @Option(names = "--sizes", paramLabel = "N,N", description = "The sizes of the blocks.")
    @Nullable
    String sizes;

    @Option(names = "--p-in", paramLabel = "P", description = "The probability of a link within a block.")
    @Nullable
    String inside;

    @Option(names = "--p-out", paramLabel = "P", description = "The probability of a link between blocks.")
    @Nullable
    String outside;

    @Option(
            names = "--probabilities",
            paramLabel = "ROWS",
            description = "A probability for each pair of blocks, as 0.3,0.01/0.01,0.2.")
    public @Nullable String probabilities;

    @Option(
            names = "--transmission",
            paramLabel = "P,P",
            description = "For each level of contact, the chance that one passes an infection on.")
    @Nullable
    String transmission;

    @Option(names = "--assortativity", paramLabel = "R", description = "Rewire to this value, keeping every degree.")
    @Nullable
    String assortativity;

    @Option(names = "--moves", paramLabel = "N", description = "Move so many links at random, or towards --hub.")
    @Nullable
    String moves;

    @Option(names = "--hub", paramLabel = "NAME", description = "The node that the links are turned to.")
    @Nullable
    String hub;

    public boolean has(String option) {
        return given(option) != null;
    }

    private @Nullable String given(String option) {
        return requireNonNull(spec).findOption(option).getValue();
    }

    public String text(String option) {
        String text = given(option);
        if (text == null) {
            throw new InputException("this kind of network needs " + option + "; see 'firebreak generate --help'");
        }
        used.add(option);
        return text;
    }

    public double number(String option) {
        return OptionValues.number(option, text(option));
    }

    public List<Double> numbers(String option) {
        return OptionValues.numbers(option, text(option));
    }

    public int[] wholes(String option) {
        return numbers(option).stream()
                .mapToInt(value -> OptionValues.whole(option, value))
                .toArray();
    }

    public int nodes() {
        SizeLimits.checkNodes((long) number("--nodes"));
        return OptionValues.whole("--nodes", number("--nodes"));
    }

    public int degree() {
        return OptionValues.whole("--mean-degree", number("--mean-degree"));
    }

    public long links() {
        return has("--links")
                ? OptionValues.whole("--links", number("--links"))
                : Math.round(nodes() * number("--mean-degree") / 2);
    }

    public int linksPerNode() {
        if (degree() % 2 != 0) {
            throw new InputException(
                    "each new node brings half the mean degree in links, so --mean-degree must be even, not "
                            + degree());
        }
        return degree() / 2;
    }

    public int[] sides() {
        if (wholes("--sides").length != 2) {
            throw new InputException("--sides takes two sizes, as in 2,8");
        }
        return wholes("--sides");
    }

    public double[][] probabilities() {
        if (has("--probabilities")) {
            return Arrays.stream(text("--probabilities").split("[/;]"))
                    .map(row -> OptionValues.numbers("--probabilities", row).stream()
                            .mapToDouble(chance -> chance)
                            .toArray())
                    .toArray(double[][]::new);
        }
        int blocks = wholes("--sizes").length;
        double inside = number("--p-in");
        double outside = number("--p-out");
        return IntStream.range(0, blocks)
                .mapToObj(row -> IntStream.range(0, blocks)
                        .mapToDouble(column -> row == column ? inside : outside)
                        .toArray())
                .toArray(double[][]::new);
    }

    public void refuseUnused(String kind) {
        requireNonNull(spec).options().stream()
                .map(CommandLine.Model.OptionSpec::longestName)
                .filter(option -> has(option) && !used.contains(option))
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException(
                            option + " has no meaning for " + kind + " with these options; leave it out");
                });
    }
}
