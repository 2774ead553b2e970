package dev.firebreak.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which names are kept as plain text inside files, each with its inverse. */
public final class Escapes {
    /** What stands for a missing name in a table, unless it is in quotes. The longest has 4 bytes. */
    public static final Set<String> NO_NAME = Set.of("NA", "\\N", "N/A", "#N/A", "n/a", "NaN", "nan", "NULL", "null");

    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[A-Za-z]{2,8});");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");
    /** The names that GML borrows from HTML for the Latin-1 letters, from U+00C0 on. */
    private static final List<String> LATIN = List.of(
            ("Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde "
                            + "Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil "
                            + "egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml")
                    .split(" "));

    private static final Pattern PERCENT = Pattern.compile("%(\\p{XDigit}{4})");

    private Escapes() {}

    /** Writes quotes, ampersands, controls and whatever else the test picks as entities: by name where there is one, as igraph knows only those. */
    public static String toEntities(String text, IntPredicate alsoEscaped) {
        return escape(text, letter -> letter == '"' || letter == '&' || letter < ' ' || alsoEscaped.test(letter));
    }

    /** Writes a name for a format that has no entities, so only what could not stand in its quotes or would read back as one. */
    public static String toFewEntities(String text) {
        boolean looksEscaped = ENTITY.matcher(text).find();
        return escape(
                text, letter -> letter == '"' || letter == '\\' || letter < ' ' || (letter == '&' && looksEscaped));
    }

    private static String escape(String text, IntPredicate escaped) {
        StringBuilder written = new StringBuilder();
        text.codePoints().forEach(letter -> {
            int named = "&\"<>".indexOf(letter);
            if (!escaped.test(letter)) {
                written.appendCodePoint(letter);
            } else {
                written.append('&')
                        .append(
                                named < 0
                                        ? "#" + letter
                                        : List.of("amp", "quot", "lt", "gt").get(named))
                        .append(';');
            }
        });
        return written.toString();
    }

    public static String fromEntities(String text) {
        return text.indexOf('&') < 0
                ? text
                : ENTITY.matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(entity(found.group(1), found.group())));
    }

    private static String entity(String name, String otherwise) {
        if (name.charAt(0) != '#') {
            return LATIN.contains(name)
                    ? Character.toString(0xC0 + LATIN.indexOf(name))
                    : NAMED.getOrDefault(name, otherwise);
        }
        int letter = Character.isDigit(name.charAt(1))
                ? Integer.parseInt(name.substring(1))
                : Integer.parseInt(name.substring(2), 16);
        return Character.isValidCodePoint(letter) ? Character.toString(letter) : otherwise;
    }

    /** Makes a name safe in a comment line, even one that a spreadsheet splits, by writing the risky characters as %002c. */
    public static String toComment(String name) {
        StringBuilder escaped = new StringBuilder();
        for (int index = 0; index < name.length(); index++) {
            char letter = name.charAt(index);
            boolean outerSpace = (Character.isWhitespace(letter) || Character.isSpaceChar(letter))
                    && (index == 0 || index == name.length() - 1);
            if (letter < ' ' || outerSpace || "%,;|\"=".indexOf(letter) >= 0) {
                escaped.append(String.format(Locale.ROOT, "%%%04x", (int) letter));
            } else {
                escaped.append(letter);
            }
        }
        return escaped.toString();
    }

    public static String fromComment(String text) {
        return PERCENT.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** Puts an apostrophe before a cell that a spreadsheet would run as a formula, or that looks as if it had one. */
    public static String disarm(String cell) {
        byte[] bytes = cell.getBytes(UTF_8);
        return looksLikeFormula(bytes, 0, bytes.length) && !cell.matches("-\\d+(\\.\\d+)?") ? "'" + cell : cell;
    }

    /** Returns whether a cell starts with the apostrophe that {@link #disarm} adds. */
    public static boolean isDisarmed(byte[] bytes, int from, int to) {
        return from < to && bytes[from] == '\'' && looksLikeFormula(bytes, from, to);
    }

    /** Undoes {@link #disarm}. */
    public static String rearm(String cell) {
        byte[] bytes = cell.getBytes(UTF_8);
        return isDisarmed(bytes, 0, bytes.length) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeFormula(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && (bytes[at] == '\'' || bytes[at] == ' ')) {
            at++;
        }
        return at < to && "=+-@\t\r\n".indexOf(bytes[at]) >= 0;
    }
}
