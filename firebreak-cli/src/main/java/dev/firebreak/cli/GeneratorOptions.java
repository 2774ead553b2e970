package dev.firebreak.cli;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.SizeLimits;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import picocli.CommandLine.Option;

/** The options of the generators. It remembers which were asked for, so that one that a kind would ignore can be refused. */
final class GeneratorOptions {
    private final Map<String, String> given = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    @Option(names = "--nodes", paramLabel = "N", description = "The number of nodes.")
    void setNodes(String text) {
        given.put("--nodes", text);
    }

    @Option(names = "--mean-degree", paramLabel = "K", description = "The mean number of neighbours.")
    void setMeanDegree(String text) {
        given.put("--mean-degree", text);
    }

    @Option(names = "--links", paramLabel = "N", description = "The number of links.")
    void setLinks(String text) {
        given.put("--links", text);
    }

    @Option(names = "--sides", paramLabel = "M,N", description = "The sizes of the two sides.")
    void setSides(String text) {
        given.put("--sides", text);
    }

    @Option(names = "--rewire", paramLabel = "P", description = "The probability that a link of the ring is moved.")
    void setRewire(String text) {
        given.put("--rewire", text);
    }

    @Option(names = "--alpha", paramLabel = "A", description = "Below 0 assortative, above 0 disassortative.")
    void setAlpha(String text) {
        given.put("--alpha", text);
    }

    @Option(
            names = "--degrees",
            paramLabel = "SPEC",
            description = "powerlaw:gamma=3,min=3,max=100, poisson:mean=6, or a file of degrees.")
    void setDegrees(String text) {
        given.put("--degrees", text);
    }

    @Option(names = "--sizes", paramLabel = "N,N", description = "The sizes of the blocks.")
    void setSizes(String text) {
        given.put("--sizes", text);
    }

    @Option(names = "--p-in", paramLabel = "P", description = "The probability of a link within a block.")
    void setInside(String text) {
        given.put("--p-in", text);
    }

    @Option(names = "--p-out", paramLabel = "P", description = "The probability of a link between blocks.")
    void setOutside(String text) {
        given.put("--p-out", text);
    }

    @Option(
            names = "--probabilities",
            paramLabel = "ROWS",
            description = "A probability for each pair of blocks, as 0.3,0.01/0.01,0.2.")
    void setProbabilities(String text) {
        given.put("--probabilities", text);
    }

    @Option(
            names = "--transmission",
            paramLabel = "P,P",
            description = "For each level of contact, the chance that one passes an infection on.")
    void setTransmission(String text) {
        given.put("--transmission", text);
    }

    @Option(names = "--assortativity", paramLabel = "R", description = "Rewire to this value, keeping every degree.")
    void setAssortativity(String text) {
        given.put("--assortativity", text);
    }

    @Option(names = "--moves", paramLabel = "N", description = "Move so many links at random, or towards --hub.")
    void setMoves(String text) {
        given.put("--moves", text);
    }

    @Option(names = "--hub", paramLabel = "NAME", description = "The node that the links are turned to.")
    void setHub(String text) {
        given.put("--hub", text);
    }

    boolean has(String option) {
        return given.containsKey(option);
    }

    String text(String option) {
        String text = given.get(option);
        if (text == null) {
            throw new InputException("this kind of network needs " + option + "; see 'firebreak generate --help'");
        }
        used.add(option);
        return text;
    }

    double number(String option) {
        return Specs.number(option, text(option));
    }

    List<Double> numbers(String option) {
        return Specs.numbers(option, text(option));
    }

    int[] wholes(String option) {
        return numbers(option).stream()
                .mapToInt(value -> Specs.whole(option, value))
                .toArray();
    }

    int nodes() {
        SizeLimits.checkNodes((long) number("--nodes"));
        return Specs.whole("--nodes", number("--nodes"));
    }

    int degree() {
        return Specs.whole("--mean-degree", number("--mean-degree"));
    }

    long links() {
        return has("--links")
                ? Specs.whole("--links", number("--links"))
                : Math.round(nodes() * number("--mean-degree") / 2);
    }

    int linksPerNode() {
        if (degree() % 2 != 0) {
            throw new InputException(
                    "each new node brings half the mean degree in links, so --mean-degree must be even, not "
                            + degree());
        }
        return degree() / 2;
    }

    int[] sides() {
        if (wholes("--sides").length != 2) {
            throw new InputException("--sides takes two sizes, as in 2,8");
        }
        return wholes("--sides");
    }

    double[][] probabilities() {
        if (has("--probabilities")) {
            return Arrays.stream(text("--probabilities").split("[/;]"))
                    .map(row -> Specs.numbers("--probabilities", row).stream()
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

    void refuseUnused(String kind) {
        given.keySet().stream()
                .filter(option -> !used.contains(option))
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException(
                            option + " has no meaning for " + kind + " with these options; leave it out");
                });
    }
}
