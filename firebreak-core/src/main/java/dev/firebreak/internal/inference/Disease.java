package dev.firebreak.internal.inference;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.scenario.SirStages;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.unknown.Unknowns;
import dev.firebreak.model.Model;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Period;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.Transition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A disease that can be fitted, and how it is seen: the names and priors of its values, and what follows from them. All threads share it. */
final class Disease {
    private static final Set<Feature> SUPPORTED = EnumSet.of(
            Feature.CONTINUOUS_TIME,
            Feature.LINKS,
            Feature.REPLAY,
            Feature.IMPORTED_CASES,
            Feature.OUTSIDE_INFECTIONS,
            Feature.UNKNOWN_VALUES,
            Feature.RATES_BY_LAYER,
            Feature.WEIGHTS,
            Feature.ONE_WAY_LINKS,
            Feature.IMMUNE_NODES,
            Feature.NAMED_FIRST_CASES,
            Feature.FIRST_CASES_BY_DEGREE,
            Feature.PERIODS);

    private final Scenario scenario;
    private final SirStages stages;
    private final @Nullable Unknowns unknowns;
    private final List<String> names = new ArrayList<>();
    private final List<Prior> priors = new ArrayList<>();

    /** The place of the chance of being listed, which the sensitivity and the specificity follow. Those before it are the scenario's. */
    private final int reported;

    private final int outside;
    private final int imported;
    private final @Nullable Function<double[], Stay> latent;
    private final Function<double[], Stay> infectious;
    private final @Nullable Stay onsetDelay;
    private final boolean[] detected = new boolean[HostEvidence.RECOVERED + 1];

    Disease(Scenario scenario, Observations seen, Execution execution) {
        this.scenario = scenario;
        stages = stages(scenario);
        unknowns = Unknowns.of(scenario, execution);
        scenario.priors().forEach(this::add);
        outside = names.indexOf("outside");
        imported = names.indexOf("imported");
        reported = names.size();
        add("reported", seen.cases().isPresent() ? seen.reported() : Prior.exactly(0));
        add("sensitivity", seen.tests().isEmpty() ? Prior.exactly(1) : seen.sensitivity());
        add("specificity", seen.tests().isEmpty() ? Prior.exactly(1) : seen.specificity());
        latent = stages.entered() == stages.infectious() ? null : stay(stages.entered());
        infectious = stay(stages.infectious());
        onsetDelay = seen.onsetDelay().map(Stay::of).orElse(null);
        for (String compartment : seen.detected().isEmpty() ? scenario.model().infected() : seen.detected()) {
            detected[stageOf(compartment)] = true;
        }
        if (Vectors.max(rates(means())) >= Replay.CERTAIN) {
            throw new InputException(
                    "with a chance of 1, one contact that failed would rule a whole history out; give a "
                            + Setting.CHANCE + " such as 0.99, or a range");
        }
    }

    /** Returns the stages of a scenario that can be fitted, and refuses any other. */
    static SirStages stages(Scenario scenario) {
        Feature.firstMissing(Feature.of(scenario), SUPPORTED).ifPresent(feature -> {
            throw new InputException(feature.unsupportedBy("learning from cases"));
        });
        Model model = scenario.model();
        boolean hasPlainBeta = model.transitions().stream()
                .allMatch(each -> each.cause().isPresent()
                        ? each.parameters().equals(List.of("beta")) && each.factor() == 1
                        : !each.parameters().contains("beta"));
        CompiledModel compiled = new CompiledModel(
                hasPlainBeta && model.parameters().containsKey("beta") ? model.with("beta", 1) : model);
        return SirStages.of(compiled)
                .filter(line -> hasPlainBeta
                        && compiled.start() == line.infectious()
                        && Collections.disjoint(
                                model.parameters().keySet(),
                                List.of("outside", "imported", "reported", "sensitivity", "specificity", "start")))
                .orElseThrow(() -> new InputException(
                        "cases can be fitted only to a disease that infects nobody twice, and runs one course, unlike "
                                + Words.quote(model.name()) + "; give " + Setting.MODEL.is("sir") + ", si or seir"));
    }

    private void add(String name, Prior prior) {
        names.add(name);
        priors.add(prior);
    }

    private int stageOf(String compartment) {
        List<String> all = scenario.model().compartments();
        int index = all.indexOf(compartment);
        if (index <= 0) {
            throw new InputException(Setting.DETECTS + " takes compartments that a case passes through, and "
                    + Words.quote(compartment) + " is none; " + Words.advice(compartment, all.subList(1, all.size())));
        }
        return index == stages.infectious()
                ? HostEvidence.INFECTIOUS
                : index == stages.entered() ? HostEvidence.LATENT : HostEvidence.RECOVERED;
    }

    private Function<double[], Stay> stay(int compartment) {
        Model model = scenario.model();
        String name = model.compartments().get(compartment);
        Period period = scenario.periods().get(name);
        if (period != null) {
            Stay given = Stay.of(period);
            return numbers -> given;
        }
        List<Transition> exits = model.transitions().stream()
                .filter(each -> each.from().equals(name))
                .toList();
        return numbers -> {
            double sum = 0;
            for (Transition exit : exits) {
                double rate = exit.factor();
                for (String parameter : exit.parameters()) {
                    rate *= names.contains(parameter)
                            ? numbers[names.indexOf(parameter)]
                            : model.parameters().getOrDefault(parameter, 1.0);
                }
                sum += rate;
            }
            return Stay.exponential(sum);
        };
    }

    SirStages stages() {
        return stages;
    }

    List<String> names() {
        return names;
    }

    Prior prior(int place) {
        return priors.get(place);
    }

    /** Returns the places of the values that are not known. */
    int[] uncertain() {
        return IntStream.range(0, names.size())
                .filter(place -> !priors.get(place).isExact())
                .toArray();
    }

    /** Returns whether a value bears on what is seen, and not on the outbreak. */
    boolean isOfSeeing(int place) {
        return place >= reported;
    }

    /** Returns whether a value bears on infections that no case causes. */
    boolean isFromElsewhere(int place) {
        return place == outside || place == imported;
    }

    /** Returns whether a value may bear on a period. */
    boolean isOfStays(int place) {
        return !names.get(place).equals("beta") && scenario.model().parameters().containsKey(names.get(place));
    }

    double[] means() {
        return priors.stream().mapToDouble(Prior::mean).toArray();
    }

    double[] rates(double[] numbers) {
        return unknowns == null
                ? new double[] {scenario.model().parameters().getOrDefault("beta", 0.0)}
                : unknowns.rates(numbers);
    }

    double outside(double[] numbers) {
        return outside < 0 ? scenario.outside() : numbers[outside];
    }

    double imported(double[] numbers) {
        return imported < 0 ? scenario.imported() : numbers[imported];
    }

    double reported(double[] numbers) {
        return numbers[reported];
    }

    @Nullable
    Stay latent(double[] numbers) {
        return latent == null ? null : latent.apply(numbers);
    }

    Stay infectious(double[] numbers) {
        return infectious.apply(numbers);
    }

    @Nullable
    Stay onsetDelay() {
        return onsetDelay;
    }

    boolean detects(int stage) {
        return detected[stage];
    }

    double chanceOfPositive(int stage, double[] numbers) {
        if (stage == HostEvidence.PAST_LATENT) {
            return (chanceOfPositive(HostEvidence.INFECTIOUS, numbers)
                            + chanceOfPositive(HostEvidence.RECOVERED, numbers))
                    / 2;
        }
        return detected[stage] ? numbers[reported + 1] : 1 - numbers[reported + 2];
    }
}
