package dev.firebreak.report;

import dev.firebreak.InputException;
import dev.firebreak.report.internal.results.Vocabulary;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The words in which a report speaks of responses. Immutable. */
public final class ResponseView {
    private static final Map<String, String> IRREGULAR =
            Map.of("person", "people", "child", "children", "sheep", "sheep", "calf", "calves");

    private final Vocabulary words;

    private ResponseView(Vocabulary words) {
        this.words = words;
    }

    /** Returns a view that speaks of nodes, and of days only where the network's times are in days. */
    public static ResponseView defaults() {
        return new ResponseView(Vocabulary.USUAL);
    }

    /** Returns a copy that takes rates and times to be in days. No number changes. */
    public ResponseView inDays() {
        return new ResponseView(new Vocabulary(words.one(), words.many(), true));
    }

    /** Returns a copy that calls a node this, such as "patient", with its usual plural. */
    public ResponseView withNodeWord(String word) {
        String one = word.strip();
        String regular = one.matches(".*(s|x|z|ch|sh)")
                ? one + "es"
                : one.matches(".*[^aeiou]y") ? one.substring(0, one.length() - 1) + "ies" : one + "s";
        return withNodeWord(one, IRREGULAR.getOrDefault(one, regular));
    }

    /** Returns a copy that calls one node and several by these words. */
    public ResponseView withNodeWord(String one, String many) {
        if (one.isBlank() || many.isBlank()) {
            throw new InputException("the word for a node must not be empty; give one such as patient");
        }
        return new ResponseView(new Vocabulary(one.strip(), many.strip(), words.inDays()));
    }

    Vocabulary words() {
        return words;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ResponseView that && words.equals(that.words);
    }

    @Override
    public int hashCode() {
        return words.hashCode();
    }
}
