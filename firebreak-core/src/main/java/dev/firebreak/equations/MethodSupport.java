package dev.firebreak.equations;

import static dev.firebreak.internal.scenario.Feature.CONTACTS_BY_NODE;
import static dev.firebreak.internal.scenario.Feature.CONTINUOUS_TIME;
import static dev.firebreak.internal.scenario.Feature.DEGREES_ONLY;
import static dev.firebreak.internal.scenario.Feature.DISCRETE_TIME;
import static dev.firebreak.internal.scenario.Feature.EXCESS_DEGREE;
import static dev.firebreak.internal.scenario.Feature.LIMITED_CONTACTS;
import static dev.firebreak.internal.scenario.Feature.LINKS;
import static dev.firebreak.internal.scenario.Feature.MIXING;
import static dev.firebreak.internal.scenario.Feature.NO_REINFECTION;
import static dev.firebreak.internal.scenario.Feature.ONE_WAY_LINKS;
import static dev.firebreak.internal.scenario.Feature.SECOND_ORDER;
import static dev.firebreak.internal.scenario.Feature.WEIGHTS;

import dev.firebreak.InputException;
import dev.firebreak.internal.scenario.ClassPopulation;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Replay;
import java.util.Optional;
import java.util.Set;

/** What each method supports, and what to do instead where it does not. */
final class MethodSupport {
    private MethodSupport() {}

    static Set<Feature> features(Method method) {
        return switch (method) {
            case HOMOGENEOUS ->
                Feature.withAnyStart(
                        CONTINUOUS_TIME,
                        DISCRETE_TIME,
                        LINKS,
                        DEGREES_ONLY,
                        WEIGHTS,
                        ONE_WAY_LINKS,
                        LIMITED_CONTACTS,
                        NO_REINFECTION,
                        SECOND_ORDER);
            case DEGREE ->
                Feature.withAnyStart(
                        CONTINUOUS_TIME,
                        DISCRETE_TIME,
                        LINKS,
                        DEGREES_ONLY,
                        LIMITED_CONTACTS,
                        NO_REINFECTION,
                        EXCESS_DEGREE,
                        SECOND_ORDER);
            case CORRELATED ->
                Feature.withAnyStart(
                        CONTINUOUS_TIME,
                        DISCRETE_TIME,
                        LINKS,
                        DEGREES_ONLY,
                        MIXING,
                        LIMITED_CONTACTS,
                        NO_REINFECTION,
                        EXCESS_DEGREE,
                        SECOND_ORDER);
            case NODE ->
                Feature.withAnyStart(
                        Feature.REPLAY,
                        CONTINUOUS_TIME,
                        DISCRETE_TIME,
                        LINKS,
                        WEIGHTS,
                        ONE_WAY_LINKS,
                        LIMITED_CONTACTS,
                        CONTACTS_BY_NODE,
                        NO_REINFECTION);
            case MESSAGE, PAIR, EXACT -> Feature.withAnyStart(CONTINUOUS_TIME, LINKS, WEIGHTS, ONE_WAY_LINKS);
        };
    }

    /** Throws unless a method supports all that is asked, with this model. */
    static void check(Method method, Set<Feature> asked, CompiledModel disease) {
        boolean discrete = asked.contains(DISCRETE_TIME);
        Feature.firstMissing(asked, features(method))
                .or(() -> Optional.of(EXCESS_DEGREE).filter(feature -> asked.contains(feature) && discrete))
                .or(() -> Optional.of(SECOND_ORDER)
                        .filter(feature -> asked.contains(feature) && !(discrete && disease.isSis())))
                .ifPresent(feature -> {
                    throw new InputException(refusal("the " + Words.key(method) + " method", feature));
                });
        if (method == Method.MESSAGE && !disease.isSir()) {
            throw new InputException("message passing works for SIR and SI only; use "
                    + Setting.METHOD.is(disease.isSis() ? "pair" : "node"));
        }
        if (method == Method.PAIR && !disease.isSis()) {
            throw new InputException("the pair method works for SIS and SI only; use "
                    + Setting.METHOD.is(disease.isSir() ? "message" : "node"));
        }
    }

    /** Throws for a replay that the node method cannot follow. */
    static void checkReplay(Replay replay, Set<Feature> asked, CompiledModel disease) {
        if (asked.contains(DISCRETE_TIME)) {
            throw new InputException(Setting.REPLAY + " plays the contacts in continuous time; leave "
                    + Setting.TIME.is("discrete") + " out");
        }
        if (replay.start().isEmpty() || disease.beta() >= Replay.CERTAIN) {
            throw new InputException(
                    replay.start().isEmpty()
                            ? Setting.START.is("random") + " is for simulations only; give a time, or use "
                                    + Work.SIMULATE
                            : Setting.CHANCE.is("1") + " is for simulations only; give a smaller chance, or use "
                                    + Work.SIMULATE);
        }
    }

    private static String refusal(String name, Feature feature) {
        return switch (feature) {
            case DEGREES_ONLY ->
                name + " needs a network; with " + Setting.DEGREES + " use homogeneous, degree or correlated";
            case DISCRETE_TIME ->
                name + " works in continuous time only; in discrete time use " + Setting.METHOD.is("node") + ", or "
                        + Work.SIMULATE;
            case WEIGHTS, ONE_WAY_LINKS ->
                ClassPopulation.needsPlainLinks("use " + Setting.METHOD.is("node") + " or homogeneous");
            case REPLAY ->
                name + " cannot follow the order of contacts; use " + Setting.METHOD.is("node") + ", or leave "
                        + Setting.REPLAY + " out";
            case IMPORTED_CASES ->
                "equations take no imported cases; use " + Work.SIMULATE + ", or leave " + Setting.IMPORTED + " out";
            case MIXING ->
                name + " takes no mixing; use " + Setting.METHOD.is("correlated") + ", or leave " + Setting.MIXING
                        + " out";
            case PERIODS ->
                "equations know only exponential periods; use " + Work.SIMULATE + ", or in a sweep "
                        + Setting.METHOD.is("simulation") + " alone";
            case CONTACTS_BY_NODE ->
                "contacts that differ by node need the node method; use " + Setting.METHOD.is("node");
            case EXCESS_DEGREE ->
                Setting.EXCESS_DEGREE
                        + " applies to the degree and correlated methods in continuous time; use one of them, or leave it out";
            case SECOND_ORDER ->
                Setting.SECOND_ORDER + " applies to " + Setting.MODEL.is("sis") + " " + Setting.TIME.is("discrete")
                        + " with the homogeneous, degree or correlated method; use those, or leave it out";
            default -> feature.unsupportedBy(name);
        };
    }
}
