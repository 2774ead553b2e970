package dev.firebreak.io.internal.side;

import dev.firebreak.InputException;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.scenario.OtherSpellings;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.table.NameListReader;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Separator;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the ways of saying which nodes are meant: a name, a list of names, ATTRIBUTE=VALUE,VALUE, or @FILE. */
public final class Selections {
    private Selections() {}

    /** The nodes that have one of some values of an attribute. */
    public record Group(String attribute, List<String> values) {}

    /** Returns the group that a text stands for, or null if it stands for names or a file. Names win. */
    public static @Nullable Group group(String text, Network network) {
        int sign = text.indexOf('=');
        if (sign <= 0
                || text.startsWith("@")
                || network.find(text).isPresent()
                || split(text).stream().allMatch(name -> network.find(name).isPresent())) {
            return null;
        }
        String attribute = text.substring(0, sign).strip();
        String values = text.substring(sign + 1).strip();
        boolean isOneValue = values.isEmpty()
                || (values.contains(",")
                        && IntStream.range(0, network.nodeCount())
                                .anyMatch(node ->
                                        network.attribute(attribute, node).equals(Optional.of(values))));
        return new Group(attribute, isOneValue ? List.of(values) : split(values));
    }

    /** Returns the names that a text stands for. */
    public static List<String> names(String text, Network network, NameSources sources) {
        if (network.find(text).isPresent()) {
            return List.of(text);
        }
        if (text.startsWith("@")) {
            return Arrays.stream(NameListReader.read(
                            sources.files().apply(text.substring(1)), text.substring(1), network, sources.notes()))
                    .mapToObj(network::name)
                    .toList();
        }
        Group group = group(text, network);
        if (group != null) {
            OtherSpellings.ofValues(network, group.attribute, group.values).ifPresent(sources.notes());
            return network.select(group.attribute, group.values);
        }
        try {
            return split(text).stream()
                    .map(name -> network.name(network.node(name)))
                    .toList();
        } catch (InputException unknown) {
            throw !text.matches("(?i).*\\.(csv|tsv|txt)")
                    ? unknown
                    : new InputException(
                            unknown.getMessage(Notes.UNNAMED) + ". For a file of names, write @"
                                    + Words.printable(text),
                            unknown);
        }
    }

    /** Splits a,b at its commas, but not within quotes. */
    public static List<String> split(String text) {
        return Objects.requireNonNullElseGet(
                text.matches("(?s)[#%].*") ? null : CellScanner.split(text, Separator.COMMA),
                () -> List.of(text.split(",")));
    }
}
