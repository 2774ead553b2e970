package dev.firebreak.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.model.Model;
import dev.firebreak.network.Examples;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SirNodeDynamicsTest {
    private static final double END = 12;

    private static ContinuousCourse course(CompiledModel disease, OutbreakDynamics equations, int units) {
        ContinuousCourse course = new ContinuousCourse(disease, equations, units, 1e-4, Execution.defaults());
        course.runTo(END / 3, END);
        course.runTo(END, END);
        return course;
    }

    @Property(tries = 40, seed = "21")
    void followsTheCourseOfTheGeneralMethod(@ForAll long seed, @ForAll boolean directed, @ForAll boolean recovers) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(30);
        SparseMatrix matrix = Examples.random(seed, nodes, 2 * nodes, directed, 3 * random.nextDouble())
                .storage()
                .incoming();
        Operator contacts = new SparseOperator(matrix.dividedBy(matrix.scale()), Workers.SERIAL);
        CompiledModel disease = new CompiledModel(
                recovers ? Model.sir(2 * random.nextDouble(), 0.1 + random.nextDouble()) : Model.si(0.5));
        double[] seeds =
                random.doubles(nodes).map(chance -> chance < 0.3 ? chance : 0).toArray();
        seeds[0] = 1;
        OutbreakDynamics tuned = new SirNodeDynamics(disease, contacts, seeds);
        OutbreakDynamics general = new MeanFieldDynamics(
                disease,
                new MeanFieldUnits(contacts, Vectors.filled(nodes, 1.0 / nodes), null, host -> host),
                seeds,
                false);
        ContinuousCourse found = course(disease, tuned, nodes);
        ContinuousCourse plain = course(disease, general, nodes);
        for (double time : new double[] {0, 1e-9, 0.01, END * random.nextDouble(), END / 3, END}) {
            assertThat(found.totals(time)).containsExactly(plain.totals(time), within(1e-7));
            assertThat(found.incidence(time)).isCloseTo(plain.incidence(time), within(1e-6));
        }
        for (int compartment = 0; compartment < disease.count(); compartment++) {
            assertThat(tuned.probability(nodes - 1, compartment))
                    .isCloseTo(general.probability(nodes - 1, compartment), within(1e-7));
        }
    }

    @Test
    void withoutInfectionTheFirstCasesDecayExactly() {
        CompiledModel disease = new CompiledModel(Model.sir(0, 2));
        Operator contacts = new SparseOperator(Examples.path(2).storage().incoming(), Workers.SERIAL);
        ContinuousCourse course = course(disease, new SirNodeDynamics(disease, contacts, new double[] {1, 0}), 2);
        for (double time : new double[] {0.3, 3, 9}) {
            assertThat(course.totals(time)[1]).isCloseTo(Math.exp(-2 * time) / 2, withinPercentage(0.01));
        }
    }
}
