package dev.firebreak.protection;

import dev.firebreak.internal.search.RuleOfThumb;
import java.util.Optional;

/** A way to choose a plan. A node's strength here is the weight of all its links, whichever way they point. */
public enum Strategy {
    /** A search for the best plan, never worse on the objective than any other built-in strategy. */
    OPTIMIZE,
    /** The node of highest remaining strength, again and again. */
    ADAPTIVE_DEGREE,
    /** The nodes of highest strength, or the links with the highest product of their ends' strengths. */
    DEGREE,
    /** The nodes that together cover most of the leading eigenvector's links (Tong et al. 2010). */
    NETSHIELD,
    /** The nodes highest in the leading eigenvector, or the links with the highest product of it and their weight. */
    EIGENVECTOR,
    /** The nodes in the innermost k-cores, the strongest first. */
    CORE,
    /** The links with the largest shares of viral conductance. */
    SHARE,
    /** The heaviest links. */
    WEIGHT,
    /** Random neighbours of random nodes (Cohen, Havlin and ben-Avraham 2003), averaged over draws. */
    ACQUAINTANCE,
    /** Nodes or links at random, averaged over draws. */
    RANDOM,
    /** The plan given to {@link ProtectionOptions#withOwnNodes} or {@link ProtectionOptions#withOwnLinks}. */
    OWN,
    /** The neighbours of known first cases, the strongest first, and then theirs; or the links that lead to them. */
    NEIGHBOURS;

    /** Returns whether this strategy can choose nodes, or links. */
    public boolean appliesTo(Removal removal) {
        return rule().map(rule -> rule.chooses(removal == Removal.NODES)).orElse(true);
    }

    /** Returns its rule of thumb, if it is one. */
    Optional<RuleOfThumb> rule() {
        return this == OPTIMIZE || this == OWN ? Optional.empty() : Optional.of(RuleOfThumb.valueOf(name()));
    }
}
