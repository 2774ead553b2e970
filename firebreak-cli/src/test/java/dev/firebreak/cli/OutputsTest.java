package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No output may cost the user what a file already holds. */
class OutputsTest {
    private static final String TRIANGLE = "a b\nb c\nc a\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "info - --csv|degree,nodes",
                "info - --out|# Firebreak edge list",
                "info - --html|<!",
                "assess - --nodes-csv|name,share",
                "assess - --links-csv|source,target",
                "assess - --out|<?xml",
                "predict - --beta 1 --nodes-csv|name,S",
                "predict - --beta 1 --node-series-csv|name,time",
                "simulate - --beta 1 --events-csv|run,time",
                "simulate - --beta 1 --nodes-csv|name,risk",
                "protect - --budget 1 --curve-csv|strategy,removed",
                "protect - --budget 1 --out|# Firebreak edge list",
                "generate star --nodes 3 --out|# Firebreak edge list"
            })
    void everyOutputCanGoToStandardOutputAlone(String command, String start) {
        Run run = Run.with(TRIANGLE, command + " - --seed 1").succeeded();
        assertThat(run.out()).startsWith(start);
        assertThat(run.out().lines())
                .noneMatch(line -> line.startsWith("Standard input: ") || line.startsWith("Wrote "));
        assertThat(run.err()).contains("3 nodes");
        assertThat(Path.of("-")).doesNotExist();
    }

    @Test
    void twoOutputsCannotShareIt() {
        Run.with(TRIANGLE, "info - --csv - --json").refused("--json");
        Run.with(TRIANGLE, "info - --csv - --html -").refused("twice");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-r--"})
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsPermissions(String mode) throws IOException {
        Path file = Files.setPosixFilePermissions(
                Files.writeString(folder.resolve("out.csv"), "old"), PosixFilePermissions.fromString(mode));
        Run.with(TRIANGLE, "info - --csv " + file).succeeded();
        assertThat(file).content().startsWith("degree");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo(mode);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"/dev/stdout >> log", "/dev/stderr 2>> log", "/dev/fd/3 3>> log", "log >> log", "link >> log"})
    @DisabledOnOs(OS.WINDOWS)
    void aFileThatTheShellOpenedKeepsWhatItHeld(String output) throws IOException, InterruptedException {
        ReaderFolder desk = new ReaderFolder(folder);
        Path log = desk.save("log", "earlier\n");
        desk.script("sh", "ln -s /dev/stdout link && ./firebreak info examples/ward.csv --csv " + output);
        assertThat(log).content().startsWith("earlier\ndegree,nodes");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFileBehindStandardInputIsAnInput() throws IOException, InterruptedException {
        ReaderFolder desk = new ReaderFolder(folder);
        Path input = desk.save("m.csv", TRIANGLE);
        assertThat(desk.script("sh", "./firebreak info - --out m.csv < m.csv; echo status $?"))
                .contains("also an input", "status 2");
        assertThat(input).hasContent(TRIANGLE);
    }
}
