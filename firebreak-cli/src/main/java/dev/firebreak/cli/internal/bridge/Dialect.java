package dev.firebreak.cli.internal.bridge;

import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the command line's words into those of a package: --infected-nodes becomes infected_nodes, and a line of a table its row. */
final class Dialect {
    private static final Pattern OPTION = Pattern.compile(
            "(?<![\\w'“-])--([a-z][a-z0-9-]*[a-z0-9])(?: (cases|vc|psi|threshold|discrete|seir|simulation|node|message|pair)\\b)?");
    private static final Pattern WITH_TEXT = Pattern.compile(
            "--(drop-nodes(?==)|columns(?= '?(?:source|node)=)|where(?= '))[ =](?:'([^']*)'|(\\S+?)(?=[.;,]?(?:\\s|$)))");
    private static final Pattern COMMAND = Pattern.compile("'firebreak ([a-z]+)'");
    private static final Pattern LINE = Pattern.compile(
            "(?<=^|: )(table|graph|attributes|present|infected_nodes|infected_among|immune_nodes|exclude|plan|whom \\d+), line (\\d+)");
    private static final Set<String> WITH_CHOICES = Set.of("objective", "time", "model", "method");

    private final boolean python;

    Dialect(boolean python) {
        this.python = python;
    }

    String argument(String option) {
        String name = option.replaceFirst("^--", "").replace('-', '_');
        return python && name.equals("from") ? "from_" : name;
    }

    String of(String text) {
        // Bare, a name such as None or NA would mean something else.
        String quoted = WITH_TEXT
                .matcher(text)
                .replaceAll(option -> Matcher.quoteReplacement(argument(option.group(1)) + "=\""
                        + Objects.requireNonNullElse(option.group(2), option.group(3)) + "\""));
        String named = OPTION.matcher(quoted.replaceAll("option '(--[a-z0-9-]+)'", "$1"))
                .replaceAll(option -> argument(option.group(1))
                        + (option.group(2) == null
                                ? ""
                                : WITH_CHOICES.contains(option.group(1))
                                        ? "=\"" + option.group(2) + "\""
                                        : " " + option.group(2)));
        String called = COMMAND.matcher(named).replaceAll(python ? "$1()" : "fb_$1()");
        return LINE.matcher(called)
                .replaceAll(line -> line.group(1)
                        + (line.group(1).equals("graph") ? ", link " : ", row ")
                        + Math.max(0, Long.parseLong(line.group(2)) - (python ? 2 : 1)));
    }
}
