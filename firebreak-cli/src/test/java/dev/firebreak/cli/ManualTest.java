package dev.firebreak.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.cli.internal.command.BaseCommand;
import dev.firebreak.cli.internal.command.CommandRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** Runs the fenced blocks of the manual. docs/architecture.md says what each kind of fence means. */
@Tag("slow")
class ManualTest {
    private static final Path JAVA = ReaderFolder.PROJECT.resolve("docs/java.md");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ReaderFolder.PROJECT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of(ReaderFolder.PROJECT.resolve("README.md")),
                            docs.filter(page -> page.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsAndJavaRunAndPrintWhatThePageShows(Path page, @TempDir Path folder)
            throws IOException, InterruptedException {
        int compared = follow(page, new ReaderFolder(folder), "sh", "java");
        assertThat(compared)
                .as("the outputs that were compared")
                .isEqualTo(outputs(page) - outputsAfter(page, "python") - outputsAfter(page, "r"));
    }

    @Test
    void theManualShowsOutputs() throws IOException {
        assertThat(outputs(ReaderFolder.PROJECT.resolve("README.md"))).isPositive();
        assertThat(outputs(ReaderFolder.PROJECT.resolve("docs/tutorial.md"))).isPositive();
    }

    private static long outputs(Path page) throws IOException {
        return FencedBlock.allIn(page).stream()
                .filter(block -> block.words().contains("output"))
                .count();
    }

    private static long outputsAfter(Path page, String language) throws IOException {
        List<FencedBlock> blocks = FencedBlock.allIn(page);
        return IntStream.range(1, blocks.size())
                .filter(place -> blocks.get(place).words().contains("output")
                        && blocks.get(place - 1).is(language))
                .count();
    }

    @Test
    void theJavaProgramGivesTheSummaryJsonAndPageOfTheCommand(@TempDir Path folder)
            throws IOException, InterruptedException {
        ReaderFolder reader = new ReaderFolder(folder);
        String summary = reader.java(FencedBlock.allIn(JAVA).stream()
                .filter(block -> block.is("java"))
                .findFirst()
                .orElseThrow()
                .text());
        String page = Files.readString(folder.resolve("ward.html"));
        assertThat(summary).isEqualTo(reader.launch("assess", "examples/ward.csv", "--quiet"));
        assertThat(folder.resolve("ward.json"))
                .content(UTF_8)
                .isEqualTo(reader.launch("assess", "examples/ward.csv", "--json", "--quiet"));
        Files.delete(folder.resolve("ward.html"));
        reader.launch("assess", "examples/ward.csv", "--html", "ward.html");
        assertThat(Files.readString(folder.resolve("ward.html")).equals(page))
                .as("the pages are the same")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void commandsThatAreNotRunStillUseRealOptions(Path page) throws IOException {
        for (FencedBlock block : FencedBlock.allIn(page)) {
            for (List<String> words : block.runs() ? List.<List<String>>of() : block.commands()) {
                Supplier<BaseCommand> command = CommandRunner.commands().get(words.get(0));
                assertThat(command).as("the command %s", words.get(0)).isNotNull();
                assertThat(new CommandLine(command.get())
                                .getCommandSpec()
                                .optionsMap()
                                .keySet())
                        .containsAll(words.stream()
                                .filter(word -> word.startsWith("--") && !word.equals("--no-header"))
                                .toList());
            }
        }
    }

    /** Runs a page's blocks in some languages, and returns how many of its outputs were compared. */
    static int follow(Path page, ReaderFolder desk, String... languages) throws IOException, InterruptedException {
        String printed = null;
        String java = "";
        int compared = 0;
        for (FencedBlock block : FencedBlock.allIn(page)) {
            String last = block.words().get(block.words().size() - 1);
            if (last.startsWith("file=")) {
                desk.save(last.substring("file=".length()), block.text());
            } else if (last.equals("output")) {
                if (printed != null) {
                    assertThat(lines(block.text())).isNotEmpty();
                    assertThat(lines(printed)).as(printed).containsSubsequence(lines(block.text()));
                    compared++;
                }
            } else if (!block.runs() || Stream.of(languages).noneMatch(block::is)) {
                printed = null;
            } else if (block.is("sh")) {
                printed = block.commands().stream().map(desk::firebreak).collect(Collectors.joining());
            } else if (block.is("java")) {
                java = (last.equals("continued") ? java : "") + block.text();
                printed = desk.java(java);
            } else {
                printed = desk.script(block.is("r") ? "Rscript" : desk.python().orElseThrow(), block.text());
            }
        }
        return compared;
    }

    private static List<String> lines(String text) {
        return text.lines()
                .map(line -> line.strip().replaceAll(" +", " "))
                .filter(line -> !line.isEmpty() && !line.equals("..."))
                .toList();
    }
}
