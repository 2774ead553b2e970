package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.cli.internal.command.CommandRunner;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.write.CommandLineNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Holds docs/reference.md against the commands. A section counts for the commands that its heading names. */
class ReferenceTest {
    static Set<String> commands() {
        return CommandRunner.commands().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theReferenceNamesEveryOptionAndNoOther(String command) throws IOException {
        Set<String> options = new TreeSet<>(Set.of("--no-header"));
        options.addAll(
                new CommandLine(Objects.requireNonNull(CommandRunner.commands().get(command))
                                .get())
                        .getCommandSpec()
                        .optionsMap()
                        .keySet());
        options.removeIf(option -> !option.startsWith("--"));
        String text = sectionsOn(command);
        assertThat(matches("--[a-z0-9-]+", text))
                .as("options in docs/reference.md")
                .containsAll(options);
        assertThat(options).containsAll(matches("--[a-z0-9-]+", String.join(" ", matches("(?m)^\\| `--[^|]*", text))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "info WARD",
                "info ../examples/ward-contacts.csv",
                "assess ../examples/ward-contacts.csv --replay --delta 0.25",
                "simulate ../examples/ward-contacts.csv --replay --r0 2 --final-only",
                "sweep ../examples/ward-contacts.csv --replay --r0 2",
                "simulate WARD --beta 0.1 --attributes ../examples/ward-roles.csv --group-by role --response ../examples/responses/masks.yaml --final-only",
                "whatif WARD ../examples/responses/masks.yaml --beta 0.1 --attributes ../examples/ward-roles.csv --group-by role --series-csv OUT/s.csv --nodes-csv OUT/n.csv",
                "infer ../examples/stays.csv --replay --cases ../examples/outbreak/cases.csv --reported 0.6 --chance 0.04 --model seir --sigma 0.5 --delta 0.2 --draws 100 --patience 0.001 --links-csv OUT/l.csv",
                "trace ../examples/movements.csv",
                "trace ../examples/movements.csv --node farm-07",
                "assess WARD --measures thresholds,vc,psi,shares,curves --beta 0.1 --attributes ../examples/ward-roles.csv --group-by role --nodes-csv OUT/n.csv --links-csv OUT/l.csv",
                "compare WARD ../examples/ward-cohorts.csv",
                "predict WARD --beta 0.1 --nodes-csv OUT/n.csv --node-series-csv OUT/s.csv",
                "sweep WARD --beta 0.1 --method node,simulation",
                "sweep WARD --beta 0.1 --model sis --time discrete --contacts 1,2 --method node,simulation --until 30",
                "simulate WARD --beta 0.1 --final-only --nodes-csv OUT/n.csv --events-csv OUT/e.csv",
                "simulate WARD --beta 0.1 --model sis --quasi-stationary --until 30",
                "protect WARD --budget 1 --beta 0.06 --runs 10 --strategy degree,random --curve-csv OUT/c.csv",
                "spreaders WARD --beta 0.1 --attributes ../examples/ward-roles.csv --group-by role",
                "protect WARD --budget 2 --beta 0.06 --objective cases --effort 0 --attributes ../examples/ward-costs.csv --cost cost --curve-csv OUT/c.csv",
                "generate star --nodes 3 --out OUT/star.txt"
            })
    void theReferenceNamesEveryKeyAndColumn(String line, @TempDir Path folder) throws IOException {
        String text = sectionsOn(line.substring(0, line.indexOf(' ')));
        JsonNode json = Run.of((line + " --seed 1 --json --csv OUT/main.csv")
                        .replace("WARD", Run.WARD)
                        .replace("OUT", folder.toString()))
                .json();
        Set<String> keys = new TreeSet<>();
        collectKeys(json, keys);
        keys.removeIf(key -> key.matches("[SIR]|\\d+"));
        assertThat(matches("\\w+", String.join(" ", matches("`[^`]+`", text))))
                .as("keys in docs/reference.md")
                .containsAll(keys);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path table :
                    files.filter(file -> file.toString().endsWith(".csv")).toList()) {
                assertThat(text).contains("`" + Files.readAllLines(table).get(0) + "`");
            }
        }
    }

    @Test
    void everySettingThatASentencePointsToIsAnOption() {
        assertThat(CommandRunner.commands().values().stream()
                        .flatMap(command ->
                                new CommandLine(command.get()).getCommandSpec().optionsMap().keySet().stream()))
                .containsAll(Stream.of(Setting.values())
                        .map(setting -> CommandLineNames.INSTANCE.setting(setting.key()))
                        .toList());
        assertThat(commands())
                .containsAll(Stream.of(Work.values()).map(Words::key).toList());
    }

    private static void collectKeys(JsonNode json, Set<String> keys) {
        json.fieldNames().forEachRemaining(keys::add);
        json.forEach(inner -> collectKeys(inner, keys));
    }

    private static String sectionsOn(String command) throws IOException {
        return Stream.of(Files.readString(ReaderFolder.PROJECT.resolve("docs/reference.md"))
                        .split("(?m)^## "))
                .filter(section -> section.startsWith("Every command")
                        || section.lines().findFirst().orElse("").contains("`" + command + "`"))
                .collect(Collectors.joining());
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
