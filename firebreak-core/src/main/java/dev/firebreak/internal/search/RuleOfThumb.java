package dev.firebreak.internal.search;

/** The ways to put candidates in order without a search. Each is the strategy of its name, whose Javadoc describes it. */
public enum RuleOfThumb {
    ADAPTIVE_DEGREE,
    DEGREE,
    NETSHIELD,
    EIGENVECTOR,
    CORE,
    SHARE,
    WEIGHT,
    ACQUAINTANCE,
    RANDOM,
    NEIGHBOURS;

    /** Returns whether it can choose nodes, or else links. */
    public boolean chooses(boolean nodes) {
        return switch (this) {
            case ADAPTIVE_DEGREE, NETSHIELD, CORE, ACQUAINTANCE -> nodes;
            case SHARE, WEIGHT -> !nodes;
            case DEGREE, EIGENVECTOR, RANDOM, NEIGHBOURS -> true;
        };
    }

    public boolean isRandom() {
        return this == RANDOM || this == ACQUAINTANCE;
    }
}
