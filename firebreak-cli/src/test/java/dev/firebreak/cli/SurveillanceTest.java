package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tracing several nodes, sentinels and a standstill, as the command line gives them. */
class SurveillanceTest {
    private static final String MOVES =
            "source,target,date\nm,a,2024-03-02\ns,m,2024-03-01\nm,b,2024-03-10\nx,c,2024-03-03\na,y,2024-03-20\nb,z,2024-03-21\n";

    @TempDir
    Path folder;

    /** In the text, | ends a line. */
    private void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    }

    private Run run(String network, String command) {
        return Run.with(network, command.replace("$", folder + File.separator));
    }

    @ParameterizedTest
    @CsvSource({
        "false,false,''",
        "false,true,--strict",
        "true,false,--strict",
        "true,true,''",
        "true,false,''",
        "true,true,--strict"
    })
    void aRootsOwnWindowGivesWhatThatWindowGivesForAll(boolean spells, boolean dates, String strict)
            throws IOException {
        Random random = new Random(4);
        IntFunction<String> time =
                day -> dates ? LocalDate.of(2024, 3, 1).plusDays(day).toString() : Integer.toString(day);
        StringBuilder table = new StringBuilder(spells ? "source,target,start,end\n" : "source,target,time\n");
        for (int row = 0; row < 90; row++) {
            int day = random.nextInt(20);
            table.append("n%d,n%d,%s%s\n"
                    .formatted(
                            row % 15,
                            (row + 1 + random.nextInt(14)) % 15,
                            time.apply(day),
                            spells ? "," + time.apply(day + random.nextInt(4)) : ""));
        }
        int[] found = random.ints(15, 6, 16).toArray();
        save(
                "roots.csv",
                "name,date"
                        + IntStream.range(0, 15)
                                .mapToObj(node -> "|n" + node + "," + time.apply(found[node]))
                                .collect(Collectors.joining()));
        String trace = ("trace - --json --directed " + strict).strip();
        JsonNode all = run(table.toString(), trace + " --nodes @$roots.csv --back 5 --forward 2")
                .json();
        Map<String, Integer> sources = new HashMap<>();
        for (int node = 0; node < 15; node++) {
            String one = trace + " --node n" + node + " --from " + time.apply(found[node] - 5) + " --to ";
            JsonNode ingoing =
                    run(table.toString(), one + time.apply(found[node])).json().get("ingoing");
            assertThat(times(all.get("roots").get(node).get("ingoing"))).isEqualTo(times(ingoing));
            assertThat(times(all.get("roots").get(node).get("outgoing")))
                    .isEqualTo(times(run(table.toString(), one + time.apply(found[node] + 2))
                            .json()
                            .get("outgoing")));
            sources.merge("n" + node, 1, Integer::sum);
            times(ingoing).keySet().forEach(name -> sources.merge(name, 1, Integer::sum));
        }
        sources.values().removeIf(count -> count < 2);
        assertThat(all.get("common_sources")
                        .valueStream()
                        .collect(Collectors.toMap(
                                row -> row.get("name").asText(),
                                row -> row.get("roots").asInt())))
                .isNotEmpty()
                .isEqualTo(sources);
    }

    private static Map<String, String> times(JsonNode chain) {
        return chain.get("nodes")
                .valueStream()
                .collect(Collectors.toMap(
                        row -> row.get("name").asText(), row -> row.get("time").asText()));
    }

    @Test
    void windowsComeInAnyFormAndBadOnesNameTheirLine() throws IOException {
        save("r.csv", "name;From;To|a;2024-03-02;|b;;2024-03-20|b;;2024-03-20|c;;");
        JsonNode traced =
                run(MOVES, "trace - --directed --nodes @$r.csv --json").json();
        assertThat(traced.get("roots")
                        .valueStream()
                        .map(root -> root.at("/ingoing/count") + "/" + root.at("/outgoing/count")))
                .containsExactly("1/1", "2/0", "1/0");
        assertThat(traced.get("at_risk").asInt()).isOne();
        assertThat(run(MOVES, "trace - --directed --nodes a,m --json")
                        .json()
                        .get("common_sources")
                        .findValuesAsText("name"))
                .containsExactly("m", "s");

        save("d.csv", "Onset;Confirmed;Holding|01/03/2024;03/03/2024;a|12/03/2024;25/03/2024;b");
        JsonNode dated =
                run(MOVES, "trace - --directed --nodes @$d.csv --back 1 --json").json();
        assertThat(dated.get("roots").valueStream().map(root -> root.get("node").asText() + root.at("/ingoing/count")))
                .containsExactly("a1", "b0");
        assertThat(dated.get("notes").toString()).contains("by 'Confirmed'. Ignored: 'Onset'");

        Map.of(
                        "name,date|a,13/03/2024|b,03/14/2024",
                        "other way round",
                        "a;2024-03-05",
                        "give it a header",
                        "name,date|a,2024-03-05|b,soon",
                        "line 3",
                        "name,from,to|a,2024-03-05,2024-03-02",
                        "ends before it begins",
                        "name,date|a,2024-03-05|a,2024-03-06",
                        "traced twice",
                        "name,date,to|a,2024-03-05,2024-03-09",
                        "keep one")
                .forEach((text, words) -> {
                    assertThatCode(() -> save("bad.csv", text)).doesNotThrowAnyException();
                    assertThat(run(MOVES, "trace - --directed --nodes @$bad.csv")
                                    .err())
                            .contains(words);
                });
        assertThat(run(MOVES, "trace - --directed --nodes a,b --back 3").err()).contains("date of detection");
    }

    @Test
    void theChosenSentinelsGoStraightIntoARuleAndBackIntoAPlan() throws IOException {
        String line = "source,target\na,b\nb,c\nc,d\nd,e\n";
        String disease = " - --directed --model si --beta 1 --runs 200 --seed 1 --infected-nodes a";
        assertThat(run(line, "sentinels" + disease + " --exclude a --budget 1 --effort 0 --csv $watch.csv")
                        .out())
                .contains("Watching “b” raises the alarm in 100% of outbreaks");
        save("r.yaml", "firebreak-response: 1|rules:|- {when: at 0, whom: '@watch.csv', do: isolate}");
        assertThat(run(line, "simulate" + disease + " --response $r.yaml --json")
                        .json()
                        .at("/response/cases")
                        .asDouble())
                .isOne();
        JsonNode again = run(line, "sentinels" + disease + " --plan @$watch.csv --strategy optimize --effort 0 --json")
                .json();
        assertThat(again.get("strategies")
                        .valueStream()
                        .map(row -> row.get("name").asText()
                                + row.get("sentinels")
                                + row.get("cases").asInt()))
                .containsExactly("optimize[\"a\"]1", "plan[\"b\"]2");
        assertThat(run(line, "sentinels" + disease + " --budget 1 --effort 0").out())
                .contains("holds the first case “a”");
    }
}
