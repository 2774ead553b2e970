package dev.firebreak.model;

import java.util.List;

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
