package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import dev.firebreak.model.Model;
import dev.firebreak.model.Transition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelsTest {
    private static final String HEAD = "firebreak-model 1\ncompartments: S I R\ninfected: I\nbeta = 0.5\n";

    @Test
    void theFormatOfVersionOneIsRead(@TempDir Path folder) throws IOException {
        Model model = Models.read(Files.writeString(
                folder.resolve("m.model"),
                HEAD + "delta = 1/4  # a day\r\n\nS -> I at 2*beta by I\nI->R at delta\nI -> R at 0.1 by I, R\n"));
        assertThat(model.transitions())
                .hasSize(4)
                .startsWith(
                        Transition.contact("S", "I", "I", "beta").times(2), Transition.spontaneous("I", "R", "delta"));
        assertThat(model.transitions().stream().map(model::rate)).containsExactly(1.0, 0.25, 0.1, 0.1);
        assertThat(model.firstCases()).isEqualTo("I");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "S -> X at beta by I|no compartment 'X'",
                "S -> I at gamma by I|'gamma' has no value",
                "S to I|cannot understand",
                "beta = 2|twice",
                "delta = -1|0 or more",
                "I -> R at 0,5|'0,5'"
            })
    void aMistakeIsReportedWithItsLine(String line, String message, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.model"), HEAD + line);
        assertThatThrownBy(() -> Models.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("m.model, line 5: ")
                .hasMessageContaining(message);
    }

    @Test
    void aLaterVersionIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("m.model"), "firebreak-model 2\n");
        assertThatThrownBy(() -> Models.read(file)).hasMessageContaining("version '2'");
    }
}
