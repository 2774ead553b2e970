package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import java.util.List;
import java.util.stream.Stream;

/** The compartments that results show: the model's, and after them the immune nodes if there are any. */
public final class Compartments {
    private Compartments() {}

    public static List<String> shown(Scenario scenario) {
        return Stream.concat(
                        scenario.model().compartments().stream(),
                        Stream.of("immune").limit(scenario.immune().isEmpty() ? 0 : 1))
                .toList();
    }

    public static int index(Scenario scenario, String compartment) {
        List<String> own = scenario.model().compartments();
        if (!own.contains(compartment) && !compartment.equals("immune")) {
            throw new InputException("there is no compartment " + Words.quote(compartment) + "; choose from "
                    + String.join(", ", shown(scenario)));
        }
        return own.contains(compartment) ? own.indexOf(compartment) : own.size();
    }
}
