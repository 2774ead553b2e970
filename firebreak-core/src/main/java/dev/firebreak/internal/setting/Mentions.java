package dev.firebreak.internal.setting;

import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A mention of a setting or command within a sentence, which stays unnamed until the sentence is shown. It opens with half of a
 * surrogate pair, which no decoded text holds, so a user's text is never taken for one.
 */
public final class Mentions {
    private static final String OPENING = "\uD800<";
    private static final String COMMAND = "!";
    private static final Pattern MENTION = Pattern.compile(OPENING + "(" + COMMAND + "?)([a-z0-9-]+)(?:=([^>]*))?>");
    ;

    private Mentions() {}

    public static String ofSetting(String key) {
        return OPENING + key + ">";
    }

    public static String ofChoice(String key, String value) {
        return OPENING + key + "=" + value + ">";
    }

    public static String ofCommand(String key) {
        return OPENING + COMMAND + key + ">";
    }

    /** Returns a text with its mentions named for a caller that has no front end. */
    public static String plain(String text) {
        return named(
                text,
                key -> "'" + key + "'",
                (key, value) -> "'" + key + "' = " + value,
                key -> "the class " + Work.valueOf(key.toUpperCase(Locale.ROOT)).className());
    }

    /** Returns a text with each mention in it named. */
    public static String named(
            String text, UnaryOperator<String> setting, BinaryOperator<String> choice, UnaryOperator<String> command) {
        if (!text.contains(OPENING)) {
            return text;
        }
        return MENTION.matcher(text).replaceAll(found -> {
            String key = found.group(2);
            if (found.group(3) != null) {
                return Matcher.quoteReplacement(choice.apply(key, found.group(3)));
            }
            return Matcher.quoteReplacement((found.group(1).isEmpty() ? setting : command).apply(key));
        });
    }
}
