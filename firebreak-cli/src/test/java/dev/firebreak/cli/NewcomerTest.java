package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What people type and give on a first try. */
class NewcomerTest {
    private static final String TRIANGLE = "a b\nb c\nc a\n";

    @Test
    void completionKnowsTheCommandsAndTheirOptions() {
        assertThat(Run.with("", "--completion").out()).contains("_picocli_firebreak_protect", "--immune-nodes");
    }

    @Test
    void ratesMayBeFractions() {
        assertThat(Run.with(TRIANGLE, "predict - --beta 1/2 --delta 1/4 --json").number("/reproduction_number"))
                .isCloseTo(4, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "predict - --beta 1 --immune-nodes plan.csv|@plan.csv",
                "predict - --beta 1 --set beta=2|--beta alone",
                "predict - --beta 1/0|1/4",
                "predict --degrees poisson:6 --beta 1 --directed|none is read",
                "predict --degrees scalefree:3 --beta 1|powerlaw",
                "sweep - --beta 0:1:0.1|FROM:TO:COUNT",
                "generate star --nodes 5 --directed --out x.txt|none is read"
            })
    void mistakesAreRefusedWithTheMend(String command, String mend) {
        Run.with(TRIANGLE, command).refused(mend);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 3\n6 1\n",
                "2\n2\n6\n2\n",
                "k;p\n2;0,75\n6;0,25\n",
                "degree,nodes,share\n2,3,0.75\n6,1,0.25\n",
                "node,degree\n7,2\n8,2\n9,6\n10,2\n",
                ",degree\n0,2\n1,2\n2,6\n3,2\n",
                ",degree,count\n0,2,3\n1,6,1\n"
            })
    void degreesAreReadInEachUsualShape(String table, @TempDir Path folder) throws IOException {
        assertThat(predict(table, folder).number("/critical_beta")).isCloseTo(1 / 3.0, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 2\n1 3\n2 3\n", "20 1 2\n40 2 3\n", "\"\",\"x\"\n\"1\",2\n\"2\",6\n"})
    void otherTablesAreNotTakenForDegrees(String table, @TempDir Path folder) throws IOException {
        predict(table, folder).refused("line", "degree");
    }

    private static Run predict(String degrees, Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("degrees.txt"), degrees);
        return Run.of("predict --degrees " + file + " --method homogeneous --beta 1 --json");
    }
}
