package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;

/**
 * A test of a node, at a time in the terms of a {@link ListedCase}. That the node was tested is no evidence.
 *
 * @param name the node
 * @param time when the sample was taken
 * @param positive the result
 * @since 0.3.0
 */
public record TestResult(String name, double time, boolean positive) implements Serializable {
    /** Checks the time. */
    public TestResult {
        if (!Double.isFinite(time)) {
            throw new InputException("the test of " + Words.quote(name) + " needs a time, not " + Words.number(time));
        }
    }
}
