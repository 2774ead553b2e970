package dev.firebreak.internal.setting;

import dev.firebreak.internal.text.Words;

/** The settings that notes, errors and reports point to. Joined to a sentence, a constant becomes one of its {@link Mentions}. */
public enum Setting {
    ANNEALED,
    ATTRIBUTES,
    BACK,
    BETA,
    BUDGET,
    CASES,
    CHANCE,
    CHANCE_PER,
    CHECK_FROM,
    COLUMNS,
    CONTACTS,
    CONTACT_RATE,
    COST,
    CSV,
    CYCLE,
    DEGREES,
    DELTA,
    DETECTS,
    DIRECTED,
    DRAWS,
    EFFORT,
    EVENTS_CSV,
    EXACT_CONTACTS,
    EXCESS_DEGREE,
    EXCLUDE,
    FORWARD,
    FROM,
    GAP,
    GROUP_BY,
    IMMUNE_NODES,
    IMPORTED,
    INFECTED,
    INFECTED_AMONG,
    INFECTED_DEGREE,
    INFECTED_NODES,
    INFECTIOUS_PERIOD,
    JSON,
    LAYER,
    MAJOR,
    MEAN_STEPS,
    MEASURES,
    METHOD,
    MIXING,
    MODEL,
    NODE,
    NODES,
    NODES_CSV,
    NOW,
    NO_REPEAT,
    OBJECTIVE,
    ONSET_DELAY,
    OUTSIDE,
    PATIENCE,
    PLAN,
    POINTS,
    PRESENT,
    R0,
    REPLAY,
    REPORTED,
    RESPONSE,
    RUNS,
    SECONDARY,
    SECOND_ORDER,
    SENSITIVITY,
    SIZE,
    SPECIFICITY,
    START,
    STRATEGY,
    STRICT,
    TESTS,
    TIME,
    TIME_UNIT,
    TO,
    TOLERANCE,
    TOP,
    TRANSFERS,
    UNDIRECTED,
    UNTIL,
    UNWEIGHTED,
    VALUE,
    WEIGHT,
    WHERE,
    WITHIN;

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
