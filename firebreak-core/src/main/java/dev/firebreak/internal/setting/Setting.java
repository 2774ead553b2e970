package dev.firebreak.internal.setting;

import dev.firebreak.internal.text.Words;

/** The settings that notes, errors and reports point to. Joined to a sentence, a constant becomes one of its {@link Mentions}. */
public enum Setting {
    ANNEALED,
    ATTRIBUTES,
    BETA,
    DELTA,
    TOP,
    CSV,
    JSON,
    BUDGET,
    CONTACTS,
    DEGREES,
    DIRECTED,
    EFFORT,
    EVENTS_CSV,
    EXACT_CONTACTS,
    EXCESS_DEGREE,
    INFECTED,
    INFECTED_DEGREE,
    INFECTED_NODES,
    MAJOR,
    MEAN_STEPS,
    MEASURES,
    METHOD,
    MIXING,
    MODEL,
    NODES_CSV,
    PLAN,
    POINTS,
    RUNS,
    SECOND_ORDER,
    SIZE,
    TIME,
    TOLERANCE,
    UNDIRECTED,
    UNTIL,
    UNWEIGHTED;

    /** Returns the mention of this setting with a value. */
    public String is(String value) {
        return Mentions.ofChoice(key(), value);
    }

    public String key() {
        return Words.key(this);
    }

    @Override
    public String toString() {
        return Mentions.ofSetting(key());
    }
}
