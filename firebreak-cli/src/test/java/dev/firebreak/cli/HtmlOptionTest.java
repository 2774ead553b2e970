package dev.firebreak.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.cli.internal.command.ReportingCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can be said of --html without a browser. */
class HtmlOptionTest {
    @TempDir
    Path folder;

    @Test
    void theSummaryStaysTheSame() {
        assertThat(Run.of("assess " + Run.WARD + " --html " + folder.resolve("ward.html"))
                        .succeeded())
                .isEqualTo(Run.of("assess " + Run.WARD));
    }

    @Test
    void theCommandOnThePageMakesTheSamePageAgain() throws IOException {
        Path file = folder.resolve("runs.html");
        Run.of("simulate " + Run.WARD + " --beta 0.2 --runs 20 --html " + file).succeeded();
        String page = Files.readString(file);
        String command = page.substring(page.indexOf("<code>"), page.indexOf("</code>"))
                .replaceAll("<.*?>", "")
                .replaceFirst("^firebreak ", "");
        assertThat(command).containsPattern("--seed \\d+$");
        Files.delete(file);
        Run.of(command).succeeded();
        assertThat(Files.readString(file).equals(page)).isTrue();
    }

    @Test
    void theCommandIsQuotedForAShell() {
        assertThat(Stream.of("a.csv", "", "it's $x", "a\t'b").map(ReportingCommand::quoted))
                .containsExactly("a.csv", "''", "'it'\\''s $x'", "$'a\\t\\'b'");
    }

    @Test
    void manyLongNamesKeepThePageSmall() throws IOException {
        Path file = folder.resolve("large.html");
        String name = "<".repeat(100);
        Run.with(
                        IntStream.range(1, 20_000)
                                .mapToObj(node -> name + node + " " + name + node / 3 + "\n")
                                .collect(joining()),
                        "info - --format edges --html " + file)
                .succeeded();
        assertThat(Files.size(file)).isLessThan(2_500_000);
    }

    @Test
    void aReportNeverReplacesAnInputOrAnotherOutput() throws IOException {
        Path links = Files.writeString(folder.resolve("links.txt"), "a b\n");
        Run.of("info " + links + " --html " + links).refused("also an input");
        assertThat(links).hasContent("a b");
        Path out = folder.resolve("out");
        Run.of("info " + links + " --html " + out + " --csv " + out).refused("another output");
        Run.of("assess " + links + " --html " + out.resolve("page.html")).refused("folder does not exist");
    }
}
