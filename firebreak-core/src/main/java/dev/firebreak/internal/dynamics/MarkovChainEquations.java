package dev.firebreak.internal.dynamics;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.model.Model;
import java.util.Arrays;

/** The exact Markov chain, in which every outbreak ends and there is no threshold. */
public final class MarkovChainEquations extends MethodEquations {
    private final Hosts hosts;

    public MarkovChainEquations(CompiledModel disease, Hosts hosts, double[] seeds, Execution execution) {
        super(seeds, hosts.incoming().scales(), execution);
        this.hosts = hosts;
        MarkovChain.checkSize(disease, hosts.size());
        if (Arrays.stream(seeds).anyMatch(chance -> chance > 0 && chance < 1)) {
            notes().add(Note.remark(
                    "first-cases-by-chance",
                    "Each node is a first case by its own chance, so there may be none; name them with "
                            + Setting.INFECTED_NODES + " to compare with a simulation."));
        }
    }

    @Override
    OutbreakDynamics start(CompiledModel disease, double[] firstCases) {
        return new MarkovChain(disease, hosts.incoming(), firstCases, Workers.of(execution()));
    }

    @Override
    public double criticalBeta(Model model) {
        return Double.NaN;
    }

    @Override
    public double longRun(CompiledModel disease) {
        throw new InputException("the exact chain has no phase diagram, as every outbreak in it ends; use "
                + Setting.METHOD.is("simulation") + ", or " + Work.PREDICT + " with " + Setting.METHOD.is("exact"));
    }

    /** An endemic disease lasts for ages before it dies out, and that is not worth waiting for. */
    @Override
    double longestWait() {
        return 100;
    }
}
