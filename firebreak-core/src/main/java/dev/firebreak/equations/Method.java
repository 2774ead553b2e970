package dev.firebreak.equations;

import dev.firebreak.Internal;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.model.Scenario;

/** The levels at which equations can describe an outbreak, from the coarsest. */
public enum Method {
    /** Everyone has the mean degree or strength. */
    HOMOGENEOUS,
    /** Nodes of one degree are alike, and degrees are not correlated. */
    DEGREE,
    /** Nodes of one degree are alike, and mix by the scenario's or the network's P(k′|k). */
    CORRELATED,
    /** Each node has its own probabilities, taken as independent of its neighbours'. */
    NODE,
    /** Dynamic message passing: SIR only, and exact on trees. */
    MESSAGE,
    /** The pair quenched mean field: SIS only. */
    PAIR,
    /** The full Markov chain, to about 2 million states. */
    EXACT;

    /** Returns whether β over this method's critical β is the number of cases that one case causes under it. */
    @Internal
    public boolean hasReproductionNumber() {
        return this != MESSAGE && this != PAIR;
    }

    /** Returns whether it knows who is linked to whom, and not just the degrees. */
    @Internal
    public boolean followsLinks() {
        return this != HOMOGENEOUS && this != DEGREE && this != CORRELATED;
    }

    /** Returns whether it is known never to understate the mean outbreak: the node method, for SIS and SIR in continuous time. */
    @Internal
    public boolean isUpperBound(Scenario scenario) {
        CompiledModel disease = new CompiledModel(scenario.model());
        return this == NODE
                && scenario.contacts().isEmpty()
                && scenario.replay().isEmpty()
                && (disease.isSis() || disease.isSir());
    }
}
