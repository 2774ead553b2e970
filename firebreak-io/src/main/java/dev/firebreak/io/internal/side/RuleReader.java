package dev.firebreak.io.internal.side;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.LengthParser;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.model.Period;
import dev.firebreak.network.Network;
import dev.firebreak.response.Action;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.snakeyaml.engine.v2.nodes.Node;

/** Reads one rule of version 1 of the response format. */
final class RuleReader {
    private static final String EXAMPLE = "{when: enters I, do: isolate, after: 2}";
    private static final List<String> KEYS = List.of(
            "when",
            "whom",
            "do",
            "after",
            "for",
            "from",
            "until",
            "within",
            "count",
            "chance",
            "in",
            "efficacy",
            "by",
            "side",
            "to",
            "layers");
    private static final List<String> TRIGGERS =
            List.of("at", "every", "enters", "detected", "arrives", "receives", "cases", "detections");
    private static final List<String> RECIPIENTS = List.of("self", "everyone", "contacts", "compartment", "same");
    private static final List<String> ACTIONS = List.of("detect", "scale", "isolate", "vaccinate", "move");

    private final YamlFields fields;
    private final Network network;
    private final NameSources sources;
    private Rule rule;

    private RuleReader(Node node, Network network, NameSources sources) {
        this.network = network;
        this.sources = sources;
        fields = new YamlFields(node, KEYS, EXAMPLE);
        if (!fields.has("when") || !fields.has("do")) {
            throw new FileFault(fields.line(), "a rule needs 'when' and 'do', as in " + EXAMPLE);
        }
        rule = Rule.when(fields.at("when", this::trigger), fields.at("do", this::action));
    }

    /** Returns the rule, given what finds a list of names by its file's name. */
    static Rule read(Node node, Network network, NameSources sources) {
        return new RuleReader(node, network, sources).complete();
    }

    private Rule complete() {
        set("whom", () -> rule.withWhom(whom()));
        set(
                "after",
                () -> Numerals.parse(fields.text("after")) == 0 || LengthParser.seconds(fields.text("after")) == 0
                        ? rule
                        : rule.withDelay(period("after")));
        set("for", () -> rule.withSpan(period("for")));
        set("from", () -> rule.withWindow(time("from"), rule.until()));
        set("until", () -> rule.withWindow(rule.from(), time("until")));
        set("within", () -> rule.withLookBack(time("within")));
        set("count", () -> rule.withCount(ValueForms.count("'count'", fields.text("count"))));
        set("chance", () -> rule.withChance(probability("chance")));
        set("in", () -> rule.withCompartments(fields.texts("in")));
        set("efficacy", () -> rule.withEfficacy(probability("efficacy")));
        set("layers", () -> rule.withLayers(fields.texts("layers")));
        for (String key : List.of("by", "side", "to")) {
            boolean ofMove = key.equals("to");
            if (fields.has(key)
                    && !(ofMove ? rule.action() instanceof Action.Move : rule.action() instanceof Action.Scale)) {
                throw new FileFault(
                        fields.line(),
                        "'" + key + "' goes with 'do: " + (ofMove ? "move" : "scale")
                                + "'; change the action, or leave it out");
            }
        }
        return rule;
    }

    private void set(String key, Supplier<Rule> changed) {
        rule = fields.has(key) ? fields.at(key, changed) : rule;
    }

    /** A word, and whatever follows it. */
    private record Phrase(String word, String rest) {
        static Phrase of(String text) {
            String[] parts = text.split("\\s+", 2);
            return new Phrase(parts[0].toLowerCase(Locale.ROOT), parts.length > 1 ? parts[1] : "");
        }

        String needs(String what, String example) {
            if (rest.isEmpty()) {
                throw new InputException("'" + word + "' needs " + what + ", as in '" + word + " " + example + "'");
            }
            return rest;
        }

        long whole() {
            double value = number("what follows '" + word + "'", needs("a number", "3"));
            if (value % 1 != 0) {
                throw new InputException("'" + word + "' needs a whole number, not " + Words.quote(rest));
            }
            return (long) value;
        }
    }

    private Trigger trigger() {
        Phrase when = Phrase.of(fields.text("when"));
        if (when.word.equals("arrives") && !when.rest.isEmpty()) {
            throw new InputException("nothing follows 'arrives', which fires for every node that becomes present");
        }
        if (when.word.equals("receives") && !when.rest.isEmpty()) {
            throw new InputException(
                    "nothing follows 'receives', which fires for every one-way record that ends at a node");
        }
        if (when.word.equals("detected") && !when.rest.isEmpty()) {
            throw new InputException("nothing follows 'detected'; for a count, write 'detections 3'");
        }
        return switch (when.word) {
            case "at" -> new Trigger.At(time("what follows 'at'", when.needs("a time", "10")));
            case "every" -> new Trigger.Every(time("what follows 'every'", when.needs("a time", "7")));
            case "enters" -> new Trigger.Enters(when.needs("a compartment", "I"));
            case "detected" -> new Trigger.Detected();
            case "arrives" -> new Trigger.Arrives();
            case "receives" -> new Trigger.Receives();
            case "cases" -> new Trigger.Cases(when.whole());
            case "detections" -> new Trigger.Detections(when.whole());
            default -> throw unknown("when", when.word, TRIGGERS);
        };
    }

    private Action action() {
        String word = fields.text("do").toLowerCase(Locale.ROOT);
        return switch (word) {
            case "detect" -> new Action.Detect();
            case "isolate" -> new Action.Isolate();
            case "vaccinate" -> new Action.Vaccinate();
            case "scale" -> {
                require("by", "0.5");
                Action.Side side = fields.has("side") ? fields.at("side", this::side) : Action.Side.BOTH;
                yield fields.at("by", () -> new Action.Scale(number("by"), side));
            }
            case "move" -> {
                require("to", "R");
                yield new Action.Move(fields.text("to"));
            }
            default -> throw unknown("do", word, ACTIONS);
        };
    }

    private void require(String key, String example) {
        if (!fields.has(key)) {
            throw new InputException("this action needs '" + key + "', as in '" + key + ": " + example + "'");
        }
    }

    private Action.Side side() {
        List<String> sides = Arrays.stream(Action.Side.values()).map(Words::key).toList();
        String word = fields.text("side").toLowerCase(Locale.ROOT);
        if (!sides.contains(word)) {
            throw unknown("side", word, sides);
        }
        return Action.Side.valueOf(word.toUpperCase(Locale.ROOT));
    }

    private Whom whom() {
        if (fields.isList("whom")) {
            return new Whom.Listed(fields.texts("whom").stream()
                    .map(name -> network.name(network.node(name)))
                    .toList());
        }
        String text = fields.text("whom");
        Phrase whom = Phrase.of(text);
        if (!RECIPIENTS.contains(whom.word)
                || (!whom.rest.isEmpty()
                        && (whom.word.matches("self|everyone")
                                || text.contains("=")
                                || network.find(text).isPresent()))) {
            return selection(text, whom.word);
        }
        return switch (whom.word) {
            case "self" -> new Whom.Self();
            case "everyone" -> new Whom.Everyone();
            case "contacts" ->
                new Whom.Contacts(
                        whom.rest.isEmpty() ? 1 : (int) Math.min(Integer.MAX_VALUE, Math.max(0, whom.whole())));
            case "compartment" -> new Whom.InCompartment(whom.needs("a compartment", "I"));
            default -> new Whom.Same(whom.needs("an attribute", "class"));
        };
    }

    private Whom selection(String text, String firstWord) {
        Selections.Group group = Selections.group(text, network);
        if (group != null) {
            network.select(group.attribute(), group.values());
            return new Whom.Group(group.attribute(), group.values());
        }
        if (!text.matches("(?s)@.*|.*[,.].*") && network.find(text).isEmpty()) {
            throw new InputException("'whom' cannot be " + Words.quote(text)
                    + ", which is no node and no group such as role=nurse; " + Words.advice(firstWord, RECIPIENTS));
        }
        return new Whom.Listed(Selections.names(text, network, sources));
    }

    private Period period(String key) {
        String text = fields.text(key);
        if (text.contains(":") && Double.isNaN(LengthParser.seconds(text))) {
            return ValueForms.period("'" + key + "'", text);
        }
        double length = time(key);
        if (length <= 0) {
            throw new InputException("'" + key + "' must be a time above 0, not " + Words.quote(text));
        }
        return Period.fixed(length);
    }

    private double time(String key) {
        return time("'" + key + "'", fields.text(key));
    }

    /** Reads a plain number, or a length with a unit as days. */
    private double time(String what, String text) {
        double seconds = Numerals.isNumber(text) ? Double.NaN : LengthParser.seconds(text);
        if (Double.isNaN(seconds)) {
            if (!Double.isFinite(Numerals.parseFraction(text))) {
                throw new InputException(what
                        + " must be a plain number in the unit of the rates, such as 2 or 1/7, or a length such as 2h or 3d, not "
                        + Words.quote(text));
            }
            return Numerals.parseFraction(text);
        }
        if (network.timeline().isEmpty()) {
            sources.notes()
                    .accept(Note.remark(
                            "rule-in-days",
                            "A rule gives a time with a unit, so the rates and results are taken to be in days."));
        } else if (!network.timeline().get().isInDays()) {
            throw new InputException(what + " has a unit, and the network's times have none; say what they count with "
                    + Setting.TIME_UNIT + ", or give a plain number");
        }
        return seconds / 86_400;
    }

    private double probability(String key) {
        String text = fields.text(key);
        return text.endsWith("%")
                ? number("'" + key + "'", text.substring(0, text.length() - 1).strip()) / 100
                : number(key);
    }

    private double number(String key) {
        return number("'" + key + "'", fields.text(key));
    }

    private static double number(String what, String text) {
        double value = Numerals.parseFraction(text);
        if (!Double.isFinite(value)) {
            throw new InputException(what + " must be a plain number such as 2, 0.5 or 1/7, not " + Words.quote(text));
        }
        return value;
    }

    private static InputException unknown(String key, String word, List<String> known) {
        return new InputException("'" + key + "' cannot be " + Words.quote(word) + "; " + Words.advice(word, known));
    }
}
