package dev.firebreak.cli.internal.bridge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the command line's words into those of a package: --infected-nodes becomes infected_nodes, and a line of a table its row. */
final class Dialect {
    private static final Pattern OPTION = Pattern.compile(
            "(?<![\\w'“-])--([a-z][a-z0-9-]*[a-z0-9])(?: (cases|vc|psi|threshold|discrete|seir|sir|simulation|node|message|pair)\\b)?");
    private static final Pattern WITH_TEXT = Pattern.compile(
            "--(drop-nodes(?==)|columns(?= '?(?:source|node)=)|where(?= '))[ =](?:'([^']*)'|(\\S+?)(?=[.;,]?(?:\\s|$)))");
    private static final Pattern COMMAND = Pattern.compile("'firebreak ([a-z]+)(?: (population))?'");
    private static final Pattern LINE = Pattern.compile(
            "(?<=^|: )(table|graph|attributes|present|cases|tests|infected_nodes|infected_among|immune_nodes|exclude|plan|nodes|whom \\d+), line (\\d+)");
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
        String called = COMMAND.matcher(named)
                .replaceAll(command ->
                        (python ? "" : "fb_") + command.group(1) + (command.group(2) == null ? "()" : "(\"$2\")"));
        return LINE.matcher(called)
                .replaceAll(line -> line.group(1)
                        + (line.group(1).equals("graph") ? ", link " : ", row ")
                        + Math.max(0, Long.parseLong(line.group(2)) - (python ? 2 : 1)));
    }

    /** Writes a command's arguments as a call, without the files that it wrote. */
    String call(String command, List<String> arguments, Predicate<String> isVariable) {
        UnaryOperator<String> value = text -> isVariable.test(text)
                ? text.replaceAll("^[<@]|>$", "").replaceAll("\\W", "_")
                : text.matches("0|[1-9]\\d{0,8}|(0|[1-9]\\d{0,8})\\.\\d+")
                        ? text
                        : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        int end = arguments.lastIndexOf("--");
        List<String> first =
                arguments.subList(end + 1, arguments.size()).stream().map(value).toList();
        List<String> words = new ArrayList<>(
                command.equals("whatif") && first.size() > 1
                        ? List.of(first.get(0), list(first.subList(1, first.size()), "list"))
                        : command.matches("compare|sweep") && first.size() > 1
                                ? List.of((command.equals("sweep") ? "networks=" : "") + list(first, "list"))
                                : first);
        Map<String, List<String>> options = new LinkedHashMap<>();
        for (String argument : arguments.subList(0, Math.max(0, end))) {
            String[] sides = argument.split("=", 2);
            boolean isOff = sides[0].equals("--no-header");
            String truth = isOff ? "False" : "True";
            options.computeIfAbsent(isOff ? "header" : argument(sides[0]), name -> new ArrayList<>())
                    .add(sides.length > 1 ? value.apply(sides[1]) : python ? truth : truth.toUpperCase(Locale.ROOT));
        }
        options.keySet().removeIf(name -> name.matches("out|.*csv"));
        options.forEach(
                (name, values) -> words.add(name + "=" + (values.size() == 1 ? values.get(0) : list(values, "c"))));
        return (python ? "firebreak." : "fb_") + command + "(" + String.join(", ", words) + ")";
    }

    private String list(List<String> items, String inR) {
        return python ? "[" + String.join(", ", items) + "]" : inR + "(" + String.join(", ", items) + ")";
    }
}
