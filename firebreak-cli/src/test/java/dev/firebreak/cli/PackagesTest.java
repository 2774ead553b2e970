package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Python and R packages' own suites, and their pages of the manual, against this build. Each is skipped without its language. */
@Tag("slow")
@DisabledOnOs(OS.WINDOWS)
class PackagesTest {
    private static final Path SCRIPTING = ReaderFolder.PROJECT.resolve("docs/scripting.md");

    @TempDir
    Path folder;

    @Test
    void python() throws IOException, InterruptedException {
        ReaderFolder desk = new ReaderFolder(folder);
        Optional<String> python = desk.python();
        assumeTrue(python.isPresent(), "Python, or a package that .ci/run lists for it, is not installed");
        assertThat(desk.run(
                        python.orElseThrow(),
                        "-m",
                        "pytest",
                        "-q",
                        "-p",
                        "no:cacheprovider",
                        ReaderFolder.inProject("python")))
                .contains(" passed")
                .doesNotContain("skipped");
        assertThat(ManualTest.follow(SCRIPTING, desk, "python")).isPositive();
        assertThat(ManualTest.follow(ReaderFolder.PROJECT.resolve("README.md"), desk, "python"))
                .isPositive();
    }

    @Test
    void r() throws IOException, InterruptedException {
        ReaderFolder desk = new ReaderFolder(folder);
        assumeTrue(
                desk.has(
                        "Rscript",
                        "-e",
                        "for (name in c('bit64', 'hms', 'igraph', 'jsonlite', 'Matrix', 'processx', 'testthat')) loadNamespace(name)"),
                "R, or a package that .ci/run lists for it, is not installed");
        // The package has the launcher's name.
        Files.delete(folder.resolve("firebreak"));
        desk.run("R", "CMD", "INSTALL", "--library=" + folder, ReaderFolder.inProject("r"));
        assertThat(desk.run(
                        "Rscript",
                        "-e",
                        "testthat::test_dir('" + ReaderFolder.inProject("r/tests/testthat")
                                + "', package = 'firebreak', load_package = 'installed', reporter = 'check')"))
                .contains("FAIL 0 | WARN 0 | SKIP 0");
        assertThat(ManualTest.follow(SCRIPTING, desk, "r")).isPositive();
    }
}
