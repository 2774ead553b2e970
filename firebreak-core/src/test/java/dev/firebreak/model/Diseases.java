package dev.firebreak.model;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Models beyond the built-in ones, for tests. */
public final class Diseases {
    private Diseases() {}

    /** SIS with a vaccine that wanes and only partly protects. */
    public static Model vaccination(double beta) {
        return Model.builder("vaccination", "S", "V", "I")
                .infected("I")
                .parameter("beta", beta)
                .parameter("delta", 1)
                .parameter("uptake", 0.3)
                .parameter("waning", 0.2)
                .transition(Transition.contact("S", "I", "I", "beta"))
                .transition(Transition.contact("V", "I", "I", "beta").times(0.25))
                .transition(Transition.spontaneous("I", "S", "delta").times(0.6))
                .transition(Transition.spontaneous("S", "V", "uptake"))
                .transition(Transition.spontaneous("V", "S", "waning"))
                .build();
    }

    /** SIS in which half the cases die, so that a node can be infected twice though the disease must end. */
    public static Model mortal(double beta) {
        return Model.builder("mortal", "S", "I", "D")
                .infected("I")
                .parameter("beta", beta)
                .parameter("delta", 0.8)
                .transition(Transition.contact("S", "I", "I", "beta"))
                .transition(Transition.spontaneous("I", "S", "delta").times(0.5))
                .transition(Transition.spontaneous("I", "D", "delta").times(0.5))
                .build();
    }

    /** A node can be infected a second time, and no third, so no transitions form a cycle. */
    public static Model twice(double beta) {
        return Model.builder("twice", "S", "I", "P", "J", "R")
                .infected("I", "J")
                .parameter("beta", beta)
                .parameter("delta", 0.7)
                .transition(Transition.contact("S", "I", "I", "beta"))
                .transition(Transition.spontaneous("I", "P", "delta"))
                .transition(Transition.contact("P", "J", "I", "beta"))
                .transition(Transition.spontaneous("J", "R", "delta"))
                .build();
    }

    /** Returns a model with every compartment twice: first for those never infected, and then, with a 2, for the others. */
    public static Model remembering(Model model) {
        ModelBuilder builder = Model.builder(
                        model.name(),
                        Stream.of("", "2")
                                .flatMap(mark -> model.compartments().stream().map(name -> name + mark))
                                .toArray(String[]::new))
                .infected(model.infected().stream().map(name -> name + "2").toArray(String[]::new))
                .firstCases(model.firstCases() + "2");
        model.parameters().forEach(builder::parameter);
        Function<String, List<String>> marks =
                name -> model.infected().contains(name) ? List.of("2") : List.of("", "2");
        for (Transition each : model.transitions()) {
            for (String mark : marks.apply(each.from())) {
                for (String causeMark : each.cause().map(marks).orElse(List.of(""))) {
                    builder.transition(new Transition(
                            each.from() + mark,
                            each.to() + (model.infected().contains(each.to()) ? "2" : mark),
                            each.cause().map(cause -> cause + causeMark),
                            each.factor(),
                            each.parameter()));
                }
            }
        }
        return builder.build();
    }

    /** Returns whether a compartment of {@link #remembering} holds nodes that have been infected. */
    public static boolean wasInfected(String compartment) {
        return compartment.endsWith("2");
    }

    public static List<Model> all(double beta) {
        return List.of(
                Model.si(beta),
                Model.sis(beta, 0.6),
                Model.sir(beta, 0.6),
                Model.sirs(beta, 0.6, 0.4),
                Model.seir(beta, 0.6, 0.7),
                Model.rumor(beta, 0.3),
                vaccination(beta));
    }
}
