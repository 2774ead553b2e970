package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts Java as the launchers do, in environments that people have. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class LauncherTest {
    @TempDir
    Path folder;

    private String launch(String environment, String arguments) throws IOException, InterruptedException {
        return new ReaderFolder(folder)
                .script(
                        "sh",
                        "unset LC_ALL LC_CTYPE\nexport JAVA_HOME='" + System.getProperty("java.home") + "' "
                                + environment + "\n. '"
                                + ReaderFolder.PROJECT
                                        .resolve("firebreak-release/bin/java.sh")
                                        .toAbsolutePath()
                                + "'\nprintf 'Zoë Ann\\n' > Zoë.txt\ntrap 'rm Zoë.txt' EXIT\n(run_java -cp '"
                                + System.getProperty("java.class.path") + "' " + Main.class.getName() + " " + arguments
                                + ")");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8"})
    void accentsSurviveALocaleThatIsNotInstalled(String environment) throws IOException, InterruptedException {
        assertThat(launch(environment, "predict Zoë.txt --beta 1 --infected-nodes Zoë"))
                .contains("First cases: 'Zoë'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FIREBREAK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
    void theUsersOwnCollectorReplacesOurs(String variable) throws IOException, InterruptedException {
        assertThat(launch(variable + "='-Xss2m -XX:+UseG1GC'", "info examples/ward.csv"))
                .contains("37 nodes");
    }
}
