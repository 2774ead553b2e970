package dev.firebreak.internal.engine;

import static dev.firebreak.internal.scenario.Feature.CLOCK;
import static dev.firebreak.internal.scenario.Feature.CONTACTS_BY_NODE;
import static dev.firebreak.internal.scenario.Feature.CONTINUOUS_TIME;
import static dev.firebreak.internal.scenario.Feature.DEGREES_ONLY;
import static dev.firebreak.internal.scenario.Feature.EXACT_CONTACTS;
import static dev.firebreak.internal.scenario.Feature.LIMITED_CONTACTS;
import static dev.firebreak.internal.scenario.Feature.LINKS;
import static dev.firebreak.internal.scenario.Feature.MEAN_STEPS;
import static dev.firebreak.internal.scenario.Feature.MIXING;
import static dev.firebreak.internal.scenario.Feature.NO_REINFECTION;
import static dev.firebreak.internal.scenario.Feature.ONE_WAY_LINKS;
import static dev.firebreak.internal.scenario.Feature.PERIODS;
import static dev.firebreak.internal.scenario.Feature.WEIGHTS;
import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.ClassPopulation;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.scenario.SirStages;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.response.Response;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The engines, each with all that it supports. The first that fits a scenario runs it, so tuned ones come before general ones. */
public enum EngineKind {
    FINAL_SIZE,
    SIR,
    SIS,
    GENERAL,
    REPLAY_SIR,
    ISOLATION,
    THINNING,
    BIT_SIS,
    DISCRETE_TIME,
    DEGREE_CLASS;

    Set<Feature> features() {
        Set<Feature> all = EnumSet.copyOf(withKnownValues());
        // These two build tables from their rates, which would cost more than a run.
        Feature.UNKNOWN_VALUES.addIf(this != SIS && this != GENERAL, all);
        return all;
    }

    private Set<Feature> withKnownValues() {
        return switch (this) {
            case FINAL_SIZE -> Feature.withAnyStart(CONTINUOUS_TIME, LINKS, WEIGHTS, ONE_WAY_LINKS, PERIODS);
            case SIR, GENERAL -> Feature.withAnyStart(CONTINUOUS_TIME, LINKS, WEIGHTS, ONE_WAY_LINKS, PERIODS, CLOCK);
            case SIS -> Feature.withAnyStart(CONTINUOUS_TIME, LINKS, WEIGHTS, ONE_WAY_LINKS, CLOCK);
            case ISOLATION ->
                Feature.withAnyStart(CONTINUOUS_TIME, LINKS, Feature.RESPONSE, WEIGHTS, ONE_WAY_LINKS, PERIODS, CLOCK);
            case THINNING ->
                Feature.withAnyStart(
                        CONTINUOUS_TIME,
                        LINKS,
                        Feature.UNDER_WAY,
                        Feature.OUTSIDE_INFECTIONS,
                        Feature.RATES_BY_LAYER,
                        Feature.REPLAY,
                        Feature.IMPORTED_CASES,
                        Feature.RESPONSE,
                        WEIGHTS,
                        ONE_WAY_LINKS,
                        PERIODS,
                        CLOCK);
            case REPLAY_SIR ->
                Feature.withAnyStart(
                        CONTINUOUS_TIME,
                        LINKS,
                        Feature.REPLAY,
                        Feature.IMPORTED_CASES,
                        WEIGHTS,
                        ONE_WAY_LINKS,
                        PERIODS,
                        CLOCK);
            case BIT_SIS ->
                Feature.withAnyStart(Feature.DISCRETE_TIME, LINKS, WEIGHTS, ONE_WAY_LINKS, NO_REINFECTION, CLOCK);
            case DISCRETE_TIME ->
                Feature.withAnyStart(
                        Feature.DISCRETE_TIME,
                        LINKS,
                        WEIGHTS,
                        ONE_WAY_LINKS,
                        LIMITED_CONTACTS,
                        CONTACTS_BY_NODE,
                        NO_REINFECTION,
                        EXACT_CONTACTS,
                        CLOCK);
            case DEGREE_CLASS -> Feature.withAnyStart(CONTINUOUS_TIME, DEGREES_ONLY, MIXING, MEAN_STEPS, CLOCK);
        };
    }

    /** Returns whether it supports all that is asked. The one for replays alone cannot do without them. */
    boolean supports(Set<Feature> asked) {
        return features().containsAll(asked) && (asked.contains(Feature.REPLAY) || this != REPLAY_SIR);
    }

    /** Returns whether it is written for this disease and these responses, and is fast at these rates. Only degree classes have no network. */
    boolean suits(CompiledModel disease, @Nullable PreparedNetwork network, List<Response> responses) {
        return switch (this) {
            case FINAL_SIZE -> disease.isSir();
            case SIR -> SirStages.of(disease).isPresent();
            case SIS -> disease.isSis() && SisEngine.suits(disease, requireNonNull(network));
            case ISOLATION -> IsolationEngine.suits(disease, responses);
            case BIT_SIS -> disease.isSis() && disease.delta() > 0;
            case REPLAY_SIR ->
                SirStages.of(disease).filter(stages -> stages.beta() > 0).isPresent();
            case GENERAL, THINNING, DISCRETE_TIME, DEGREE_CLASS -> true;
        };
    }

    /** Returns the first of some engines that supports all that is asked. */
    static EngineKind choose(
            Set<EngineKind> among,
            Set<Feature> asked,
            CompiledModel disease,
            @Nullable PreparedNetwork network,
            List<Response> responses) {
        return among.stream()
                .sorted()
                .filter(kind -> kind.supports(asked) && kind.suits(disease, network, responses))
                .findFirst()
                .orElseThrow(() -> new InputException(refusal(asked)));
    }

    private static EngineKind mostGeneral(Set<Feature> asked) {
        if (asked.contains(DEGREES_ONLY)) {
            return DEGREE_CLASS;
        }
        return asked.contains(CONTINUOUS_TIME) ? THINNING : DISCRETE_TIME;
    }

    /** Names what stops the most general engine for this kind of population and time. */
    private static String refusal(Set<Feature> asked) {
        EngineKind nearest = mostGeneral(asked);
        return Feature.firstMissing(asked, nearest.features())
                .map(feature -> switch (feature) {
                    case DISCRETE_TIME ->
                        "degree classes are simulated in continuous time only; give a network without "
                                + Setting.ANNEALED + ", or use " + Work.PREDICT;
                    case WEIGHTS, ONE_WAY_LINKS ->
                        ClassPopulation.needsPlainLinks("leave " + Setting.ANNEALED + " out");
                    case REPLAY ->
                        Setting.REPLAY + " plays a network's own contacts in continuous time; leave out "
                                + (nearest == DISCRETE_TIME
                                        ? Setting.TIME.is("discrete")
                                        : Setting.ANNEALED + " and " + Setting.DEGREES);
                    case RESPONSE ->
                        "a response acts on single nodes in continuous time; leave out "
                                + (nearest == DISCRETE_TIME
                                        ? Setting.TIME.is("discrete")
                                        : Setting.ANNEALED + " and " + Setting.DEGREES + ", and give a network");
                    case MIXING ->
                        "a network's links take no mixing; add " + Setting.ANNEALED + ", or leave " + Setting.MIXING
                                + " out";
                    case PERIODS ->
                        "periods of other distributions need a network, its links, and continuous time; leave the period out";
                    case EXACT_CONTACTS ->
                        Setting.EXACT_CONTACTS + " counts the tries in a discrete step; add "
                                + Setting.TIME.is("discrete") + " and " + Setting.CONTACTS.is("N")
                                + ", or leave it out";
                    case MEAN_STEPS ->
                        Setting.MEAN_STEPS + " applies to degree classes only; add " + Setting.ANNEALED
                                + ", or leave it out";
                    case RATES_BY_LAYER ->
                        "a rate for each layer needs a network's links and continuous time; give one " + Setting.BETA;
                    default -> feature.unsupportedBy("this kind of simulation");
                })
                .orElse("none of the engines that may be used suits this scenario");
    }
}
