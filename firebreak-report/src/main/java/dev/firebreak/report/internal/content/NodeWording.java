package dev.firebreak.report.internal.content;

import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a reader's own word in place of "node" in the report's sentences. Whatever stands in quotes or before a number may be the reader's text, and stays. So does the name of the node equations.
 */
public record NodeWording(String one, String many) implements UnaryOperator<String> {
    private static final Pattern WORD = Pattern.compile(
            "(?<![\\w])'[^']*'(?!\\w)|“[^”]*”|(?:^|(?<=: ))node(?=$| \\(| error$)|(?<![\\w./@-])(?:([Aa]) )?([Nn])ode(s?)(?![\\w=]|\\.\\w|-(?!days|time)| (?:equations|method|\\d))");

    @Override
    public String apply(String text) {
        return WORD.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(found.group(2) == null ? found.group() : replacement(found)));
    }

    private String replacement(MatchResult found) {
        String word = found.group(3).isEmpty() ? one : many;
        int first = word.offsetByCodePoints(0, 1);
        String article =
                found.group(1) == null ? "" : found.group(1) + (word.matches("(?i)([aeio]|u[^ns]).*") ? "n " : " ");
        return article
                + (found.group(2).equals("N")
                        ? word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first)
                        : word);
    }
}
