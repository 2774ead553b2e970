package dev.firebreak.internal.scenario;

import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Transition;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Tells which compartments the first cases can lead to. A second strain, for one, needs cases of its own. */
public final class Seeding {
    private Seeding() {}

    /** Returns the compartments that a node can enter through some transitions, as a first case, or by being put into them. */
    static BitSet entered(Model model, BitSet destinations, Predicate<Transition> usable) {
        List<String> names = model.compartments();
        BitSet entered = (BitSet) destinations.clone();
        entered.set(names.indexOf(model.firstCases()));
        Predicate<String> occupied = name -> names.indexOf(name) == 0 || entered.get(names.indexOf(name));
        for (int known = 0; known < entered.cardinality(); ) {
            known = entered.cardinality();
            for (Transition each : model.transitions()) {
                if (usable.test(each)
                        && occupied.test(each.from())
                        && each.cause().stream().allMatch(occupied)) {
                    entered.set(names.indexOf(each.to()));
                }
            }
        }
        return entered;
    }

    /** Warns of compartments that should spread, but that neither the model nor any of some responses ever fills. */
    public static Optional<Note> warning(Model model, List<Response> responses) {
        List<String> names = model.compartments();
        BitSet destinations = new BitSet();
        for (Response response : responses) {
            for (Rule rule : response.rules()) {
                if (rule.action() instanceof Action.Move move) {
                    destinations.set(names.indexOf(move.to()));
                }
            }
        }
        BitSet entered = entered(model, destinations, each -> true);
        List<String> empty = model.transitions().stream()
                .flatMap(each -> each.cause().stream())
                .distinct()
                .filter(cause -> !entered.get(names.indexOf(cause)))
                .toList();
        return empty.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.warning(
                        "compartment-never-entered",
                        "The first cases start in " + model.firstCases() + ", and nothing leads from there to "
                                + Words.quoteSome(empty)
                                + ". So no node is ever there, and the results and thresholds leave that part of the model out. To bring it in, add a transition such as '"
                                + model.firstCases() + " -> " + empty.get(0)
                                + " at 0.01', or simulate with the rule {when: at 0, do: move, to: "
                                + empty.get(0) + ", in: " + names.get(0) + ", count: 1} and " + Setting.UNTIL + "."));
    }
}
