package dev.firebreak.io.internal.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A column's name as words, and what they say that it holds. Letter case, accents, punctuation and units in brackets do not matter. */
record ColumnName(String text, List<String> words) {
    /** In the order of preference. */
    private static final List<String> WEIGHTS =
            list("weight weights value count duration w wt freq frequency strength contacts");

    private static final List<String> TIMES =
            list("time t date timestamp datetime ts unixts unixtime day contacttime at");

    private static final Set<String> TIME_WORDS = set(
            "time times date dates timestamp datetime ts day timestep step epoch week month year hour period round wave frame tick when seen "
                    + "datum zeit fecha hora data jour heure stime ltime");

    private static final Set<String> SPELL_STARTS = set("start begin onset first from");
    private static final Set<String> SPELL_ENDS = set("end stop terminus finish last to until");

    /** Times that belong to a node, and not to a contact. */
    private static final Set<String> LIFE_EVENTS = set("birth born dob death died founded");

    /** Numbers that say how much contact there was. */
    private static final Set<String> AMOUNTS = set(
            "weight weights value count counts duration dur freq frequency strength contacts n num qty quantity amount total sum volume flow flows "
                    + "passengers trips seconds secs minutes mins hours size score times animals head calls");

    private static final Set<String> OTHER_MEASURES = set(
            "port ports age distance dist km m rssi lat latitude lon lng long longitude bytes pkts packets ttl length rank rating sign height "
                    + "prob probability rate pct percent cost price speed altitude elevation");

    private static final Set<String> CATEGORIES = set(
            "type kind relation relationship interaction behavior behaviour proto protocol status sex gender role category action result outcome "
                    + "direction directed comment comments remark remarks note notes description censored color colour");

    /** What nodes are called. */
    private static final Set<String> ENTITIES = set(
            "id ids node nodes vertex name user person ip ipv addr address host individual ind indiv animal farm premises prem holding herd cph station airport "
                    + "hospital facility case patient participant student player actor character protein gene author tag code key site location place email account computer device entity member agent "
                    + "bird cow pid uid iata subject respondent employee port");

    private static final Set<String> PLACES = set(
            "place location site venue room ward event group club meeting class course item product movie film company market");

    /** Words for a unit that numbers its own members, so that a member's number may not be a name. */
    private static final Set<String> CONTAINERS =
            set("household hh hhid h house family school village pen herd farm site study");

    private static final Pattern PLACEHOLDER = Pattern.compile("(v|x|c(?=\\d)|var|col|column|field|unnamed)?\\d*");

    /** Splits user1_id, SrcAddr or id.orig_h into its words and numbers. */
    static ColumnName of(String text) {
        String bare = text.indexOf('(') > 0 ? text.replaceAll("\\(.*\\)", " ") : text;
        bare = bare.chars().allMatch(letter -> letter < 128)
                ? bare
                : Normalizer.normalize(bare, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
        List<String> words = new ArrayList<>();
        for (int start = 0, at = 0; at <= bare.length(); at++) {
            boolean outside = at == bare.length() || !Character.isLetterOrDigit(bare.charAt(at));
            if (outside || (at > start && startsWord(bare, at))) {
                if (at > start) {
                    words.add(bare.substring(start, at).toLowerCase(Locale.ROOT));
                }
                start = outside ? at + 1 : at;
            }
        }
        return new ColumnName(text, words);
    }

    private static boolean startsWord(String text, int at) {
        char before = text.charAt(at - 1);
        char letter = text.charAt(at);
        boolean lowerFollows = at + 2 < text.length()
                && Character.isLowerCase(text.charAt(at + 1))
                && Character.isLowerCase(text.charAt(at + 2));
        return Character.isDigit(before) != Character.isDigit(letter)
                || (Character.isUpperCase(letter) && (Character.isLowerCase(before) || lowerFollows));
    }

    static List<String> list(String words) {
        return List.of(words.split(" "));
    }

    static Set<String> set(String words) {
        return Set.copyOf(list(words));
    }

    /** Returns a name with nothing but its letters and digits, in lower case. */
    static String plain(String text) {
        return of(text).plain();
    }

    String plain() {
        return String.join("", words);
    }

    /** Returns the word that says what the column is, which is the last that is no number. */
    private String head() {
        return words.stream().filter(word -> !Character.isDigit(word.charAt(0))).reduce("", (earlier, later) -> later);
    }

    private boolean has(Set<String> vocabulary) {
        return words.stream().anyMatch(vocabulary::contains);
    }

    /** Returns whether a program made the name up, as with V1 or 0, so that it says nothing. */
    boolean isPlaceholder() {
        return PLACEHOLDER.matcher(plain()).matches();
    }

    /** Returns its place among the names of weights, the surest first, or -1. */
    int weightRank() {
        return WEIGHTS.indexOf(plain());
    }

    /** Returns its place among the names of times, or -1. A name with a word of time among others comes last. */
    int timeRank() {
        int rank = TIMES.indexOf(plain());
        return rank >= 0 || !isTime() || has(LIFE_EVENTS) || has(AMOUNTS) ? rank : TIMES.size();
    }

    boolean hasExactTimeName() {
        return TIMES.contains(plain());
    }

    /** Returns whether numbers under this name say when, and not for how long. */
    boolean isPointInTime() {
        return timeRank() >= 0
                && (head().matches("date|datetime|timestamp|ts|day|datum|fecha")
                        || plain().matches(
                                        "(time|sim|date)?(step|stamp|index|point|slot|bin|tick|frame|wave|round|week|epoch)|zeit|(start|event|contact)(time|date|day)"));
    }

    boolean isTime() {
        String plain = plain();
        return TIMES.contains(plain)
                || has(TIME_WORDS)
                || plain.endsWith("time")
                || (plain.endsWith("date") && !plain.endsWith("candidate"));
    }

    boolean isLifeEvent() {
        return has(LIFE_EVENTS);
    }

    boolean startsSpell() {
        return has(SPELL_STARTS) || plain().startsWith("start") || plain().equals("stime");
    }

    boolean endsSpell() {
        return has(SPELL_ENDS) || plain().matches("(end|stop)(ed|time|date).*|ltime");
    }

    boolean isAmount() {
        return has(AMOUNTS);
    }

    /** Returns whether numbers under this name are measured, and name nothing. */
    boolean isMeasure() {
        if (weightRank() >= 0 || AMOUNTS.contains(head())) {
            return !plain().equals("head");
        }
        if (OTHER_MEASURES.contains(head())) {
            return words.size() > 1 || head().length() > 1;
        }
        return (isTime() && !isEntity()) || plain().matches("onset|terminus");
    }

    boolean isCategory() {
        return CATEGORIES.contains(head());
    }

    boolean isEntity() {
        return ENTITIES.contains(head()) || (has(ENTITIES) && head().matches("h|no|nr|num|number"));
    }

    boolean isPlace() {
        return has(PLACES);
    }

    boolean isContainer() {
        return has(CONTAINERS);
    }

    /** Returns whether it is made of words that headers have, and nodes seldom do. */
    boolean soundsLikeHeader() {
        return !words.isEmpty()
                && !isPlaceholder()
                && plain().length() > 1
                && !Character.isDigit(plain().charAt(plain().length() - 1))
                && (isEntity() || isMeasure() || isCategory() || isPlace());
    }

    boolean isLengthOfTime() {
        return words().stream()
                .anyMatch(word -> word.matches("duration|length|seconds|minutes|hours|days|secs?|mins?"));
    }
}
