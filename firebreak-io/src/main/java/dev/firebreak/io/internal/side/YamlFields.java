package dev.firebreak.io.internal.side;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.schema.FailsafeSchema;

/** The keys and values of a YAML mapping, each with its line. Every scalar is text, so that NO and 007 stay as they are written. */
final class YamlFields {
    /** A response is three levels deep. The composer recurses, so depth is checked before it runs. */
    private static final int DEEPEST = 8;

    /** The keys whose values may hold commas, which in braces would end them. */
    private static final Set<String> WITH_COMMAS = Set.of("whom", "in", "layers", "after", "for");

    private final long line;
    private final Map<String, Node> values = new LinkedHashMap<>();
    private final Map<String, Long> lines = new HashMap<>();

    /** Takes a mapping with some of these keys. The example shows one, for a node that is none. */
    YamlFields(Node node, List<String> keys, String example) {
        line = line(node);
        if (!(node instanceof MappingNode mapping)) {
            throw new FileFault(line, "expected keys with values, as in " + example);
        }
        String last = "";
        for (NodeTuple pair : mapping.getValue()) {
            String key = text(pair.getKeyNode(), "a key");
            boolean isBare = pair.getValueNode() instanceof ScalarNode value
                    && value.isPlain()
                    && value.getValue().isEmpty();
            if (isBare
                    && mapping.getFlowStyle() == FlowStyle.FLOW
                    && !keys.contains(key)
                    && !key.contains(":")
                    && WITH_COMMAS.contains(last)
                    && values.get(last) instanceof ScalarNode start) {
                values.put(last, new ScalarNode(Tag.STR, start.getValue() + "," + key, ScalarStyle.PLAIN));
                continue;
            }
            long at = line(pair.getKeyNode());
            if (!keys.contains(key)) {
                throw new FileFault(
                        at,
                        "the key " + Words.quote(key) + " is not known; "
                                + (key.contains(":") ? "put a space after the colon" : Words.advice(key, keys)));
            }
            if (isBare || values.put(key, pair.getValueNode()) != null) {
                throw new FileFault(
                        at,
                        Words.quote(key)
                                + (isBare ? " has no value; give one, or leave it out" : " is given twice; keep one"));
            }
            lines.put(key, at);
            last = key;
        }
    }

    /** Returns the one document in a text. */
    static Node parse(String written) {
        // JSON may be indented with tabs, which YAML forbids; and it has none within a string.
        String text = written.stripLeading().startsWith("{") ? written.replace('\t', ' ') : written;
        // The parser fails where its buffer ends within a pair of surrogates, so the buffer holds all.
        LoadSettings settings = LoadSettings.builder()
                .setSchema(new FailsafeSchema())
                .setBufferSize(text.length() + 1)
                .build();
        try {
            int depth = 0;
            for (Event event : new Parse(settings).parseString(text)) {
                depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
                if (depth > DEEPEST) {
                    throw new FileFault(
                            line(event.getStartMark()),
                            "lists and mappings are nested more than " + DEEPEST
                                    + " deep; check that this is a response");
                }
            }
            return new Compose(settings)
                    .composeString(text)
                    .orElseThrow(() -> new FileFault("there is nothing in it; write at least one rule"));
        } catch (MarkedYamlEngineException broken) {
            String problem = String.valueOf(broken.getProblem());
            throw new FileFault(
                    line(broken.getProblemMark()),
                    "this is not valid YAML (" + Words.printable(problem.strip()) + "); "
                            + (problem.contains("'@'")
                                    ? "put a value that starts with @ in quotes"
                                    : problem.contains("TAB")
                                            ? "indent with spaces"
                                            : "check the brackets, the indents, and the quotes around a value with a colon or a comma"));
        } catch (YamlEngineException refused) {
            throw new FileFault("this is not valid YAML (" + Words.printable(String.valueOf(refused.getMessage()))
                    + "); check that it is a response");
        }
    }

    static long line(Node node) {
        return line(node.getStartMark());
    }

    private static long line(Optional<Mark> mark) {
        return mark.map(place -> place.getLine() + 1).orElse(0);
    }

    private static String text(Node node, String what) {
        if (!(node instanceof ScalarNode scalar)) {
            throw new FileFault(
                    line(node),
                    what + " must be one value, and not a list or a mapping; put a text with brackets in quotes");
        }
        return scalar.getValue();
    }

    long line() {
        return line;
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    boolean isList(String key) {
        return values.get(key) instanceof SequenceNode;
    }

    /** Returns the items of a key that holds a list. */
    List<Node> items(String key) {
        if (!(values.get(key) instanceof SequenceNode list)) {
            throw new FileFault(
                    lines.getOrDefault(key, line), Words.quote(key) + " must be a list, with a dash before each item");
        }
        return list.getValue();
    }

    /** Returns the texts in a list, or between the commas of one value. */
    List<String> texts(String key) {
        return isList(key)
                ? items(key).stream()
                        .map(item -> text(item, "each item of " + Words.quote(key)))
                        .toList()
                : Selections.split(text(key));
    }

    String text(String key) {
        return text(requireNonNull(values.get(key)), Words.quote(key)).strip();
    }

    /** Works something out from a key's value, and puts a refusal on the key's line. */
    <T> T at(String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException refused) {
            throw new FileFault(lines.getOrDefault(key, line), refused.getMessage(Notes.UNNAMED));
        }
    }
}
