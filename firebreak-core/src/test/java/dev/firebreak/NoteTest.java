package dev.firebreak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.SimulationOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoteTest {
    private static final SettingNames FORM = new SettingNames() {
        @Override
        public String setting(String key) {
            return "[" + key + "]";
        }

        @Override
        public String command(String key) {
            return "the tab " + key;
        }
    };

    @Test
    void aFrontEndNamesTheSettings() {
        Note note = Note.remark(
                "code", "Use " + Setting.METHOD.is("node") + ", " + Setting.UNTIL + " or " + Work.SIMULATE + ".");
        assertThat(note.text()).isEqualTo("Use 'method' = node, 'until' or the class Simulation.");
        assertThat(note.about("a").text(FORM)).isEqualTo("a: Use [method] node, [until] or the tab simulate.");
        assertThatThrownBy(() -> SimulationOptions.seeded(1).withRuns(0))
                .hasMessageStartingWith("'runs' must")
                .isInstanceOfSatisfying(
                        InputException.class,
                        refused -> assertThat(refused.getMessage(FORM)).startsWith("[runs] must"));
    }

    @Test
    void aUsersTextIsNeverTakenForASetting() {
        String text = "\uD800\uDC00<until> --until {until} $1";
        assertThat(Note.remark("code", text + Setting.RUNS).text(FORM)).isEqualTo(text + "[runs]");
    }

    @Test
    void resultsGiveTheSameNotesPlainAndWithCodes() {
        Network network =
                Network.builder().link("a", "a").link("a", "b").link("a", "b").build();
        assertThat(network.codedNotes()).extracting(Note::code).containsExactly("self-loops-dropped", "repeats-merged");
        assertThat(network.notes())
                .containsExactly(
                        "Dropped 1 self-loop; the nodes stay.",
                        "Merged 1 repeated record; each pair is one link of weight 1.");
    }

    @Test
    void noSentenceOfTheLibraryNamesAnOption() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(file -> Files.isRegularFile(file) && !file.endsWith("Note.java"))
                            .toList())
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(file)
                            .content(UTF_8)
                            .doesNotContainPattern("[\" ]--[a-z]+[\" ,;.-]|'firebreak "));
        }
    }
}
