package dev.firebreak.internal.setting;

import dev.firebreak.internal.text.Words;

/** The kinds of work that a sentence can recommend. Joined to a sentence, a constant becomes one of its {@link Mentions}. */
public enum Work {
    ASSESS("Assessment"),
    INFO("Structure"),
    PREDICT("Prediction"),
    PROTECT("Protection"),
    SIMULATE("Simulation"),
    SWEEP("Sweep");

    private final String className;

    Work(String className) {
        this.className = className;
    }

    String className() {
        return className;
    }

    @Override
    public String toString() {
        return Mentions.ofCommand(Words.key(this));
    }
}
