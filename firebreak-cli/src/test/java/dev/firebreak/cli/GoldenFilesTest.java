package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The JSON and CSV of each command in golden/commands.txt, against the files in the folder of its name. Users' scripts read these
 * keys and columns, so a golden file may gain something, or have a wrong number corrected, and no more.
 */
class GoldenFilesTest {
    private static final Path GOLDEN = Path.of("src/test/resources/dev/firebreak/cli/golden");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE]-?\\d+)?");

    /** The last digits differ between processors, and the solvers promise no more than this. */
    private static final double TOLERANCE = 1e-6;

    static List<String> commands() throws IOException {
        return Files.readAllLines(GOLDEN.resolve("commands.txt"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void keysColumnsAndNumbersStay(String line, @TempDir Path folder) throws IOException {
        String[] nameAndCommand = line.split(" ", 2);
        Run run = Run.of((nameAndCommand[1] + " --seed 1 --json --csv OUT/main.csv")
                .replace("WARD", Run.WARD)
                .replace("ROLES", "../examples/ward-roles.csv")
                .replace("PLAIN", GOLDEN.resolve("plain.txt").toString())
                .replace("ONE_WAY", GOLDEN.resolve("one-way.txt").toString())
                .replace("OUT", folder.toString()));
        Files.writeString(folder.resolve("result.json"), run.succeeded().out());
        Path expected = GOLDEN.resolve(nameAndCommand[0]);
        assertThat(names(folder)).isEqualTo(names(expected));
        for (String name : names(expected)) {
            assertAlike(Files.readString(folder.resolve(name)), Files.readString(expected.resolve(name)));
        }
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    private static void assertAlike(String actual, String golden) {
        assertThat(NUMBER.matcher(actual).replaceAll("#"))
                .isEqualTo(NUMBER.matcher(golden).replaceAll("#"));
        double[] found = numbers(actual);
        double[] wanted = numbers(golden);
        for (int index = 0; index < wanted.length; index++) {
            assertThat(found[index]).isCloseTo(wanted[index], within(TOLERANCE * Math.max(1, Math.abs(wanted[index]))));
        }
    }

    private static double[] numbers(String text) {
        return NUMBER.matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
    }
}
