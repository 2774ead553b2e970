package dev.firebreak.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.InputException;
import dev.firebreak.SettingNames;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.generate.Generators;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Comparison;
import dev.firebreak.measure.Measure;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.simulation.EndemicRuns;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.DiseaseStudy;
import dev.firebreak.study.Sweep;
import dev.firebreak.study.SweepOptions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReportsTest {
    private static final Network STAR = Generators.star(5);
    private static final Network CHAIN =
            Network.builder().directed(true).link("a", "b", 2).link("b", "c").build();
    private static final Network LONELY = Network.builder().nodes(3).build();
    private static final SimulationOptions RUNS = SimulationOptions.seeded(1).withRuns(3);

    static Stream<Named<Report>> reports() {
        return Stream.of(STAR, CHAIN, LONELY).flatMap(network -> {
            Scenario sis = Scenario.on(network, Model.sis(1, 1));
            Assessment bare =
                    Assessment.of(network, AssessmentOptions.defaults().withMeasures(Measure.RADIUS));
            Protection protection = Protection.of(network, Count.of(1), ProtectionOptions.seeded(1));
            return Stream.of(
                            Reports.of(network, Structure.of(network)),
                            Reports.of(bare),
                            Reports.of(
                                    Assessment.of(network),
                                    AssessmentView.defaults().withDisease(1, 1).withCurves()),
                            Reports.of(
                                    Comparison.of(Map.of("one", Assessment.of(network), "other", Assessment.of(STAR)))),
                            Reports.of(Prediction.of(
                                    sis, PredictionOptions.defaults().withNodeCourses())),
                            Reports.of(Sweep.of(
                                    sis.withModel(Model.sir(0, 1)),
                                    SweepOptions.defaults()
                                            .withMethods(Method.NODE)
                                            .withSimulation(RUNS))),
                            Reports.of(Simulation.of(sis, RUNS.withNodeRisks())),
                            Reports.of(EndemicRuns.of(sis, RUNS.withUntil(30))),
                            Reports.of(protection),
                            Reports.of(DiseaseStudy.of(protection, Model.sir(1, 1), Count.of(1), RUNS)),
                            Reports.ofSynthetic(network, "star", 1))
                    .map(report -> Named.of(network + ": " + report.finding(), report));
        });
    }

    @ParameterizedTest
    @MethodSource("reports")
    void everyWriterPrintsEveryReport(Report report) {
        String page = ReportWriter.HTML.format(report).replaceAll("(?s)<script.*?</script>", "");
        for (String text : List.of(report.toString(), page, ReportWriter.JSON.format(report))) {
            assertThat(text).doesNotContain("NaN", "Infinity", "\uD800", "Optional");
        }
        assertThat(report.toString().replaceAll("\\s+", " ")).contains(report.finding());
        assertThat(ReportWriter.CSV.format(report))
                .startsWith(String.join(",", report.tables().get(0).columns()) + "\n");
        report.tables()
                .forEach(table -> assertThat(table.rows())
                        .allSatisfy(row -> assertThat(row).hasSameSizeAs(table.columns())));
    }

    @Test
    void aPageIsTheSameWhetherOrNotItsCurvesWereAskedFor() {
        assertThat(ReportWriter.HTML
                        .format(Reports.of(Assessment.of(STAR)))
                        .equals(ReportWriter.HTML.format(Reports.of(
                                Assessment.of(STAR, AssessmentOptions.defaults().withExtraMeasures(Measure.CURVES))))))
                .isTrue();
    }

    @Test
    void aProgramGetsPlainValuesAndTables() {
        Report report = Reports.of(Assessment.of(STAR));
        assertThat((Double) report.quantities().get("spectral_radius")).isCloseTo(2, within(1e-9));
        assertThat(report.table("nodes").rows().map(row -> row.get(3))).containsExactly(4, 1, 1, 1, 1);
        assertThatThrownBy(() -> report.table("plan"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'curves', 'nodes', 'links'");
    }

    @Test
    void anotherFrontEndNamesTheSettingsInEveryForm() {
        Report report = Reports.of(Simulation.of(
                        Scenario.on(STAR, Model.sis(1, 1)).inDiscreteTime(Contacts.perStep(1), true), RUNS))
                .withSettingNames(new SettingNames() {
                    @Override
                    public String setting(String key) {
                        return key.replace('-', '_') + "=";
                    }

                    @Override
                    public String command(String key) {
                        return key + "()";
                    }
                });
        assertThat(report.toString()).contains("exact_contacts=", "until=").doesNotContain("--");
        assertThat(ReportWriter.JSON.format(report)).contains("until=").doesNotContain("--");
        assertThat(ReportWriter.HTML.format(report))
                .contains("exact_contacts&#x3D;")
                .doesNotContain("--until");
    }

    @Test
    void aTableOfYourOwnLosesNoCell() {
        Table table = Table.of("t", "T", List.of("a", "b"), List.of(Arrays.asList(1, null), Arrays.asList(null, 0.7)));
        assertThat(Table.of("t", "T", table.columns(), table.rows().toList()).rows())
                .containsExactly(Arrays.asList(1, null), Arrays.asList(null, 0.7));
        assertThatThrownBy(() -> Table.of("t", "T", List.of("a"), List.of(List.of(0.7f))))
                .hasMessageContaining("Float");
        assertThatThrownBy(() -> Table.of("t", "T", List.of("a", "a"), List.of()))
                .hasMessageContaining("different name");
        assertThatThrownBy(() -> Report.builder("a", "b").add(table).add(table)).hasMessageContaining("already has");
    }
}
