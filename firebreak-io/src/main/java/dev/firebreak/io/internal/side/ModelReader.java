package dev.firebreak.io.internal.side;

import dev.firebreak.InputException;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import dev.firebreak.model.Model;
import dev.firebreak.model.ModelBuilder;
import dev.firebreak.model.Transition;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads version 1 of the model format. */
public final class ModelReader {
    private static final Pattern VERSION = Pattern.compile("(?i)firebreak-model\\s+(\\S+)");
    private static final Pattern SETTING = Pattern.compile("(?i)(name|compartments|infected|first cases)\\s*:\\s*(.+)");
    private static final Pattern PARAMETER = Pattern.compile("([^\\s=]+)\\s*=\\s*(\\S+)");
    private static final Pattern TRANSITION = Pattern.compile(
            "(?i)(\\w+)\\s*(?:->|→)\\s*(\\w+)\\s+at\\s+([^\\s*]+(?:\\s*\\*\\s*[^\\s*]+)*)(?:\\s+by\\s+(.+))?");
    /** A longer line is no model's, but some other file's. */
    private static final int LONGEST_LINE = 2000;

    private String name;
    private @Nullable ModelBuilder builder;
    private final Set<String> given = new HashSet<>();

    private ModelReader(String name) {
        this.name = name;
    }

    public static Model read(DecodedText text, String defaultName) throws IOException {
        ModelReader model = new ModelReader(defaultName);
        try (RowReader reader = new RowReader(text, Separator.NONE)) {
            CellScanner row = reader.next();
            checkVersion(row);
            for (row = reader.next(); row != null; row = reader.next()) {
                try {
                    model.readLine(statement(row));
                } catch (InputException wrong) {
                    throw row.fault(wrong.getMessage(Notes.UNNAMED));
                }
            }
        }
        return model.builder().build();
    }

    private static String statement(CellScanner row) {
        if (row.end(0) - row.start(0) > LONGEST_LINE) {
            throw row.fault("this line is longer than the limit of " + LONGEST_LINE
                    + " characters; check that the file is a model");
        }
        return row.text(0).replaceFirst("#.*", "").strip();
    }

    private static void checkVersion(@Nullable CellScanner row) {
        Matcher version = VERSION.matcher(row == null ? "" : statement(row));
        if (!version.matches() || !version.group(1).equals("1")) {
            throw new FileFault(
                    row == null ? 0 : row.line(),
                    version.matches()
                            ? "this is version " + Words.quote(version.group(1))
                                    + " of the model format, and this Firebreak reads version 1; use a newer one"
                            : "a model file starts with the line 'firebreak-model 1'; add it");
        }
    }

    private void readLine(String line) {
        Matcher setting = SETTING.matcher(line);
        Matcher parameter = PARAMETER.matcher(line);
        Matcher transition = TRANSITION.matcher(line);
        if (setting.matches()) {
            set(once(setting.group(1).toLowerCase(Locale.ROOT) + ":"), setting.group(2));
        } else if (parameter.matches()) {
            builder().parameter(once(parameter.group(1)), number(parameter.group(2)));
        } else if (transition.matches()) {
            addTransitions(transition);
        } else {
            throw new InputException(
                    "cannot understand " + Words.quote(line)
                            + "; write a setting as 'infected: I', a parameter as 'beta = 0.3', or a transition as 'S -> I at beta by I' or 'I -> R at 0.2 * delta'");
        }
    }

    private String once(String key) {
        if (!given.add(key)) {
            throw new InputException(Words.quote(key) + " is given twice; keep one");
        }
        return key;
    }

    private void set(String key, String value) {
        switch (key) {
            case "name:" -> {
                if (builder != null) {
                    throw new InputException("put 'name:' above 'compartments:'");
                }
                name = value;
            }
            case "compartments:" -> builder = Model.builder(name, words(value));
            case "infected:" -> builder().infected(words(value));
            default -> builder().firstCases(value);
        }
    }

    private void addTransitions(Matcher line) {
        double factor = 1;
        Optional<String> parameter = Optional.empty();
        for (String term : line.group(3).split("\\s*\\*\\s*", -1)) {
            if (Character.isLetter(term.charAt(0))) {
                parameter = Optional.of(parameter.map(earlier -> earlier + "*").orElse("") + term);
            } else {
                factor *= number(term);
            }
        }
        List<Optional<String>> causes = line.group(4) == null
                ? List.of(Optional.empty())
                : Arrays.stream(words(line.group(4))).map(Optional::of).toList();
        for (Optional<String> cause : causes) {
            once(line.group(1) + " -> " + line.group(2)
                    + cause.map(compartment -> " by " + compartment).orElse(""));
            builder().transition(new Transition(line.group(1), line.group(2), cause, factor, parameter));
        }
    }

    private ModelBuilder builder() {
        if (builder == null) {
            throw new InputException("the compartments must come first; add a line such as 'compartments: S I R'");
        }
        return builder;
    }

    private static String[] words(String list) {
        return list.split("[\\s,]+");
    }

    /** Reads a number, or a fraction such as 1/7. */
    private static double number(String text) {
        double value = Numerals.parseFraction(text);
        if (Double.isNaN(value)) {
            throw new InputException("expected a number such as 0.25 or 1/4, but found " + Words.quote(text)
                    + "; a rate is a number, a parameter, or a number times a parameter");
        }
        return value;
    }
}
