package dev.firebreak.internal.scenario;

import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Something that a scenario or its options can ask for. Each engine and method lists those that it supports, and is never given another.
 * A new field of {@link Scenario} needs a constant here, and is then refused everywhere until it is listed.
 */
public enum Feature {
    CONTINUOUS_TIME,
    DISCRETE_TIME,
    /** A network is given, and stands for its links. */
    LINKS,
    /** Only degrees are given, or are to be used. */
    DEGREES_ONLY,
    /** The contacts are played in their order. */
    REPLAY,

    /** Nodes may be cases when they arrive. */
    IMPORTED_CASES,
    /** Nodes are infected from outside. */
    OUTSIDE_INFECTIONS,
    /** Each run draws its own values. */
    UNKNOWN_VALUES,
    RATES_BY_LAYER,
    WEIGHTS,
    ONE_WAY_LINKS,
    MIXING,
    IMMUNE_NODES,
    NAMED_FIRST_CASES,
    FIRST_CASES_BY_DEGREE,
    /** A case does not meet all its neighbours in a step. */
    LIMITED_CONTACTS,
    CONTACTS_BY_NODE,
    NO_REINFECTION,
    EXCESS_DEGREE,
    SECOND_ORDER,
    /** Stays that are not exponential. */
    PERIODS,
    EXACT_CONTACTS,
    MEAN_STEPS,
    /** Rules act on the outbreak. */
    RESPONSE,
    /** Runs start from any state, with periods under way. */
    UNDER_WAY,
    /** The state at some time is wanted, and not just that after the outbreak. */
    CLOCK;

    /** Returns what a scenario asks for. */
    public static EnumSet<Feature> of(Scenario scenario) {
        boolean imports = scenario.imported() > 0 || scenario.priors().containsKey("imported");
        boolean fromOutside = scenario.outside() > 0 || scenario.priors().containsKey("outside");
        if (scenario.firstCases().count().exactlyOf(1) == 0 && !imports && !fromOutside && scenario.present() == null) {
            throw new InputException("an outbreak needs at least one first case, or cases that " + Setting.IMPORTED
                    + " or " + Setting.OUTSIDE + " brings in");
        }
        Optional<Network> network = scenario.network();
        Optional<Contacts> contacts = scenario.contacts();
        EnumSet<Feature> features = EnumSet.of(
                contacts.isPresent() ? DISCRETE_TIME : CONTINUOUS_TIME, network.isPresent() ? LINKS : DEGREES_ONLY);
        WEIGHTS.addIf(network.filter(Network::isWeighted).isPresent(), features);
        ONE_WAY_LINKS.addIf(network.filter(Network::isDirected).isPresent(), features);
        REPLAY.addIf(scenario.replay().isPresent(), features);
        UNDER_WAY.addIf(scenario.present() != null, features);
        IMPORTED_CASES.addIf(imports, features);
        OUTSIDE_INFECTIONS.addIf(fromOutside, features);
        UNKNOWN_VALUES.addIf(!scenario.priors().isEmpty(), features);
        RATES_BY_LAYER.addIf(
                scenario.priors().keySet().stream()
                        .anyMatch(name -> name.matches("(?s)(beta|chance)_.*")
                                && !scenario.model().parameters().containsKey(name)),
                features);
        MIXING.addIf(scenario.mixing().isPresent(), features);
        IMMUNE_NODES.addIf(!scenario.immune().isEmpty(), features);
        NAMED_FIRST_CASES.addIf(
                !scenario.firstCases().names().isEmpty()
                        || !scenario.firstCases().candidates().isEmpty(),
                features);
        FIRST_CASES_BY_DEGREE.addIf(scenario.firstCases().degree().isPresent(), features);
        LIMITED_CONTACTS.addIf(
                contacts.filter(each -> !each.equals(Contacts.all())).isPresent(), features);
        CONTACTS_BY_NODE.addIf(contacts.filter(each -> each.common().isEmpty()).isPresent(), features);
        PERIODS.addIf(!scenario.periods().isEmpty(), features);
        NO_REINFECTION.addIf(!scenario.reinfection(), features);
        return features;
    }

    /** Returns what a scenario asks for when more is wanted of it. With {@link #DEGREES_ONLY}, its links play no part. */
    public static Set<Feature> of(Scenario scenario, Set<Feature> wanted) {
        Set<Feature> features = of(scenario);
        features.addAll(wanted);
        if (features.contains(DEGREES_ONLY)) {
            features.remove(LINKS);
        }
        return features;
    }

    public void addIf(boolean asked, Set<Feature> features) {
        if (asked) {
            features.add(this);
        }
    }

    /** Returns the first of some features that is not among those supported. */
    public static Optional<Feature> firstMissing(Set<Feature> asked, Set<Feature> supported) {
        return asked.stream()
                .filter(feature -> !supported.contains(feature))
                .sorted()
                .findFirst();
    }

    /** Returns some features with the ways of choosing first cases and immune nodes, which need only a start to be set up. */
    public static Set<Feature> withAnyStart(Feature first, Feature... others) {
        EnumSet<Feature> features = EnumSet.of(first, others);
        features.addAll(EnumSet.of(IMMUNE_NODES, NAMED_FIRST_CASES, FIRST_CASES_BY_DEGREE));
        return Collections.unmodifiableSet(features);
    }

    /** Returns the refusal of this feature by something that has no more to say of it. */
    public String unsupportedBy(String subject) {
        return subject
                + switch (this) {
                    case UNKNOWN_VALUES, RATES_BY_LAYER ->
                        " takes one number for each value, and no range, distribution or rate for each layer; use "
                                + Work.SWEEP + " to try a list of values, or " + Work.SIMULATE + " to draw them";
                    case UNDER_WAY ->
                        " cannot go on from an outbreak under way; use " + Work.SIMULATE
                                + " on the network's links in continuous time";
                    case OUTSIDE_INFECTIONS ->
                        " takes no infection from outside; use " + Work.SIMULATE
                                + " on a network in continuous time, or leave " + Setting.OUTSIDE + " out";
                    default -> " does not support " + Words.key(this).replace('-', ' ') + "; leave that out";
                };
    }
}
