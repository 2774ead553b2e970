package dev.firebreak.internal.scenario;

import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import java.util.Optional;

/** Says when the whole number of first cases is not what was asked for. */
public final class FirstCaseRounding {
    private FirstCaseRounding() {}

    public static Optional<Note> note(Scenario scenario, long used) {
        double wanted = scenario.firstCases().count().exactlyOf(scenario.size());
        return Math.abs(wanted - (double) used) > 0.01 * wanted
                ? Optional.of(Note.remark(
                        "first-cases-rounded",
                        "The first cases were rounded from " + Words.number(wanted, 3) + " to "
                                + Words.count(used, "node") + "."))
                : Optional.empty();
    }
}
