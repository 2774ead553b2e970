package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each warning is given for a cause, and goes away when the user does what it says. */
class AdviceTest {
    private static final String PATH = "source,target;a,b;b,c;c,d;d,e";
    private static final String TIMED = "time,source,target;1,a,b;2,b,c;3,c,d";
    private static final String RUNS = " --runs 20 --seed 1";
    private static final String SIMULATE = "simulate $n.csv --beta 1" + RUNS;
    private static final String REPLAY = "simulate $n.csv --replay --chance 0.5" + RUNS;
    private static final String STAYS = "patient,ward,in,out;a,x,0,4;b,x,0,5;c,x,2,8";
    private static final String POPULATION =
            "generate population --nodes 400 --seed 1 --ages $ages.csv --households $homes.csv --out $town.gml";
    private static final String TRIANGLE = "source,target;a,b;b,c;c,a";

    /** These state a limit of a method, which no setting lifts. */
    private static final Set<String> WITHOUT_ADVICE = Set.of("trough-below-one-node", "faint-trace-unfollowed");

    @TempDir
    Path folder;

    /**
     * A command, in which $ marks a file, and a change to it. In a file, ; ends a line.
     *
     * @param words what tells the warning from others
     */
    private record Attempt(String code, String words, String command, Map<String, String> files) {
        Attempt with(String file, String text) {
            Map<String, String> more = new HashMap<>(files);
            more.put(file, text);
            return new Attempt(code, words, command, more);
        }

        Attempt withCensus() {
            return with("ages.csv", "group,share;0-17,0.5;18-64,0.5").with("homes.csv", "size,share;2,1");
        }

        Attempt running(String other) {
            return new Attempt(code, words, other, files);
        }

        /** Takes the option out of the warning itself. */
        Advice pasting() {
            return new Advice(this, warning -> {
                Matcher option = Pattern.compile("(?:give|as in) '?(--[\\w-]+(?:[ =](?!if )[^\\s';]+?)?)'?[.;](?: |$)")
                        .matcher(warning);
                assertThat(option.find()).as(warning).isTrue();
                return running(command.replaceFirst(" " + option.group(1).split("[ =]", 2)[0] + " \\S+", "") + " "
                        + option.group(1));
            });
        }

        Advice adding(String option) {
            return new Advice(this, warning -> {
                String name = option.split("[ =]", 2)[0];
                assertThat(warning).contains(name);
                return running(command.replaceFirst(" " + name + " \\S+", "") + " " + option);
            });
        }

        /** Follows some words of the warning by putting one text in place of another, in the command and the files. */
        Advice changing(String advice, String from, String to) {
            return new Advice(this, warning -> {
                assertThat(warning).contains(advice);
                Map<String, String> changed = new HashMap<>(files);
                changed.replaceAll((file, text) -> text.replace(from, to));
                return new Attempt(code, words, command.replace(from, to), changed);
            });
        }
    }

    private record Advice(Attempt first, Function<String, Attempt> followed) {
        @Override
        public String toString() {
            return first.code + ": " + first.command;
        }
    }

    private static Attempt reading(String code, String words, String table) {
        return warning(code, words, "info $n.csv", table);
    }

    private static Attempt warning(String code, String words, String command, String table) {
        return new Attempt(code, words, command, Map.of("n.csv", table));
    }

    private static Attempt ruled(String code, String words, String rules) {
        return warning(code, words, SIMULATE + " --response $r.yaml", PATH)
                .with("r.yaml", "firebreak-response: 1;rules:;- " + rules);
    }

    private static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining(";", ";", ""));
    }

    static Stream<Advice> ofNetworks() {
        String moves = "origin,destination;a,b;b,c;c,a";
        return Stream.of(
                warning("times-dropped", "order of contacts", SIMULATE, TIMED).adding("--replay"),
                warning("times-dropped", "order of contacts", "assess $n.csv", TIMED)
                        .changing("--replay", "assess", "assess --replay --delta 1"),
                warning("times-dropped", "order of contacts", "spreaders $n.csv --beta 1" + RUNS, TIMED)
                        .adding("--replay"),
                reading("times-dropped", "order of contacts", TIMED)
                        .changing("'firebreak simulate'", "info", "simulate --replay --beta 1"),
                reading("first-row-in-doubt", "is a header", "wer,wen;ann,bob;bob,cy;cy,ann")
                        .pasting(),
                reading("relation-chosen", "the relation", "DL n=2 nm=2;matrix labels:;talk,work;data:;0 1;1 0;0 2;2 0")
                        .adding("--weight work"),
                reading(
                                "weight-not-chosen",
                                "is unweighted",
                                "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 hours 3 ] ]")
                        .adding("--weight hours"),
                reading("node-count-differs", "header counts", "% sym unweighted;% 2 9 9;0 2;2 3")
                        .changing("number them from 1", ";0 2", ";1 2"),
                reading("row-count-differs", "header promises", "# Nodes: 4 Edges: 3;1 2;2 3")
                        .changing("cut short", "2 3", "2 3;3 4"),
                reading("comments-like-rows", "comment line", PATH + ";#f,a").changing("in quotes", "#f", "\"#f\""),
                reading(
                                "other-ends-possible",
                                "For the network between",
                                "src_ip,dst_ip,src_host,dst_host"
                                        + rows(
                                                60,
                                                row -> "10.0.0.%d,10.0.0.%d,h%d,h%d"
                                                        .formatted(
                                                                row % 30,
                                                                (row * 7 + row / 30 + 3) % 30,
                                                                row % 30 / 2,
                                                                (row * 7 + row / 30 + 3) % 30 / 2)))
                        .pasting(),
                reading("direction-implied", "implies a direction", moves).pasting(),
                reading("direction-implied", "implies a direction", moves).adding("--undirected"),
                reading("may-be-two-mode", "two kinds of node", "patient,ward;1,1;2,1;3,2;4,2;1,3")
                        .pasting(),
                reading("triangular-matrix", "one triangle", "0 1 1 0;0 0 1 0;0 0 0 1;0 0 0 0")
                        .pasting(),
                reading("may-be-matrix", "is square", "1 2 3;2 3 1;3 1 2").pasting(),
                reading("missing-value-as-node", "marks a missing", PATH + ";a,unknown;c,unknown")
                        .pasting(),
                reading("names-differ-in-case", "letter case", PATH + ";ann,a;Ann,e")
                        .changing("spell them alike", "Ann", "ann"),
                reading(
                                "names-rounded",
                                "has rounded",
                                "source,target;1.23457E+14,123456789012001;123456789012001,123456789012002")
                        .changing("as text", "1.23457E+14", "123456789012345"),
                reading(
                                "negative-names",
                                "Negative numbers",
                                "source,target" + rows(30, row -> row + "," + (row % 10 == 0 ? -1 : row + 1)))
                        .pasting(),
                reading("weights-in-doubt", "look like times", "source,target,weight;a,b,1700000000;b,c,1700000020")
                        .pasting(),
                reading(
                                "columns-ignored",
                                "Ignored",
                                "source,target,head_of_cattle,n_pigs,total_kg;a,b,3,1,7;b,c,4,2,9")
                        .adding("--weight total_kg"),
                warning(
                                "columns-ignored",
                                "Ignored",
                                REPLAY,
                                "time,source,target,head_of_cattle,n_pigs;1,a,b,3,1;2,b,c,4,2")
                        .adding("--columns source=source,target=target,time=time"),
                reading("separator-in-doubt", "could be split", "a,x|b;b,y|c;c,z|a")
                        .pasting(),
                warning(
                                "time-column-ignored",
                                "a part of them",
                                REPLAY,
                                "source,target,day,hour;a,b,2024-03-01,9;b,c,2024-03-02,14")
                        .adding("--columns source=source,target=target,time=day+hour"),
                warning(
                                "time-column-chosen",
                                "holds dates too",
                                REPLAY,
                                "source,target,date_reported,date_of_movement;a,b,2024-03-09,2024-03-01;b,c,2024-03-10,2024-03-02")
                        .pasting(),
                warning("dates-as-numbers", "look like dates", REPLAY, "source,target,date;a,b,25032024;b,c,01042024")
                        .changing("2024-03-01", "25032024;b,c,01042024", "2024-03-25;b,c,2024-04-01"),
                warning(
                                "length-counted-twice",
                                "counts by its length",
                                REPLAY + " --weight duration",
                                "source,target,start,end,duration;a,b,0,2,2;b,c,1,4,3")
                        .changing(
                                "--columns source=source,target=target,start=start,end=end in place of --weight",
                                "--weight duration",
                                "--columns source=source,target=target,time=start,end=end"));
    }

    static Stream<Advice> ofSideTables() {
        String withRoles = SIMULATE + " --attributes $a.csv";
        String roles = "name,role;a,nurse;b,Nurse;c,patient";
        return Stream.of(
                warning("may-be-totals", "holds the sum", "info $n.csv --attributes $a.csv", PATH)
                        .with("a.csv", "name,cost;a,1;b,2;c,4;Yhteensä,7")
                        .changing("remove it", ";Yhteensä,7", ""),
                warning("comments-like-rows", "as a comment", withRoles, PATH + ";a,#f")
                        .with("a.csv", roles + ";#f,visitor")
                        .changing("in quotes", ";#f", ";\"#f\""),
                warning("comments-like-rows", "as a comment", SIMULATE + " --immune-nodes @$l.csv", PATH + ";a,#f")
                        .with("l.csv", "b;#f")
                        .changing("in quotes", ";#f", ";\"#f\""),
                warning("list-times-ignored", "'onset'", SIMULATE + " --infected-nodes @$l.csv", PATH)
                        .with("l.csv", "name,onset;a,2025-01-20")
                        .changing("without the times", ",onset;a,2025-01-20", ";a"),
                warning("nodes-by-row-number", "numbers of its rows", withRoles, "source,target;0,1;1,2")
                        .with("a.csv", "\"<>\",role;2,nurse;0,nurse")
                        .changing("called name", "<>", "<name>"),
                warning("values-differ-in-case", "'Nurse'", withRoles + " --immune-nodes role=nurse", PATH)
                        .with("a.csv", roles)
                        .changing("name both", "=nurse", "=nurse,Nurse"),
                warning("values-differ-in-case", "'Nurse'", withRoles + " --immune-nodes role=nurse", PATH)
                        .with("a.csv", roles)
                        .changing("spell them alike", "Nurse", "nurse"),
                warning("values-differ-in-case", "'Nurse'", withRoles + " --response $r.yaml", PATH)
                        .with("a.csv", roles)
                        .with("r.yaml", "firebreak-response: 1;rules:;- {when: enters I, whom: same role, do: isolate}")
                        .changing("spell them alike", "Nurse", "nurse"));
    }

    static Stream<Advice> ofRules() {
        return Stream.of(
                ruled("rule-never-fires", "ever detected", "{when: detected, do: isolate}")
                        .changing("{when: enters I, do: detect}", "rules:", "rules:;- {when: enters I, do: detect}"),
                warning("rule-never-fires", "no one-way record", REPLAY + " --response $r.yaml", TIMED)
                        .with("r.yaml", "firebreak-response: 1;rules:;- {when: receives, do: isolate}")
                        .adding("--directed"),
                warning("list-times-ignored", "'visit day'", "trace $n.csv --nodes @$l.csv", TIMED)
                        .with("l.csv", "name,visit day;b,2")
                        .changing("Call a column date", "visit day", "date"),
                warning(
                                "sentinels-absent",
                                "have left",
                                "sentinels $n.csv --replay --chance 0.5 --delta 0.1 --budget 1 --effort 0 --check-from 12 --attributes $a.csv"
                                        + RUNS,
                                "patient,ward,in,out;a,x,0,9;b,x,0,9;e,x,0,9;c,x,12,20;d,x,12,20;s,x,8,20")
                        .with("a.csv", "name,role;a,ill;b,ill;c,ill;d,ill;e,ill;s,staff")
                        .adding("--within role=staff"),
                warning("window-beyond-record", "reaches beyond", "trace $n.csv --nodes @$l.csv --back 4", TIMED)
                        .with("l.csv", "name,date;b,2")
                        .adding("--from -2"),
                ruled("rule-never-fires", "ever enters S", "{when: enters S, do: vaccinate}")
                        .changing("when: at 0", "enters S", "at 0"),
                ruled("rule-never-fires", "count of 6", "{when: cases 6, do: isolate}")
                        .changing("a lower count", "cases 6", "cases 5"),
                ruled("rule-never-fires", "waits for time 9", "{when: at 9, do: isolate}")
                        .running(SIMULATE + " --response $r.yaml --until 5")
                        .adding("--until 10"),
                ruled("rule-never-fires", "does nothing", "{when: at 1, whom: compartment R, do: detect}")
                        .changing("its 'in'", "detect", "detect, in: [R]"),
                ruled("rule-without-nodes", "for no node", "{when: at 0, whom: [e], do: isolate}")
                        .running(SIMULATE + " --response $r.yaml --immune-nodes e")
                        .changing("name others", "[e]", "[d]"),
                ruled("time-unit-not-of-rates", "taken to be in days", "{when: at 0, do: isolate}")
                        .running("whatif $n.csv $r.yaml --beta 1 --time-unit h" + RUNS)
                        .changing("leave it out", " --time-unit h", ""));
    }

    static Stream<Advice> ofDiseases() {
        String strains =
                "firebreak-model 1;name: strains;compartments: S A B R;infected: A B;beta = 1;S -> A at beta by A;S -> B at beta by B;A -> R at 1;B -> R at 1";
        String vaccine =
                "firebreak-model 1;name: vaccine;compartments: S I R;infected: I;beta = 1;S -> I at beta by I;I -> R at 1;S -> R at 0.1";
        Attempt twoStrains = warning("compartment-never-entered", "nothing leads", SIMULATE + " --model $m.model", PATH)
                .with("m.model", strains);
        return Stream.of(
                twoStrains.changing("'A -> B at 0.01'", "A -> R at 1", "A -> R at 1;A -> B at 0.01"),
                twoStrains
                        .with("r.yaml", "firebreak-response: 1;rules:;- {when: at 0, do: move, to: B, in: S, count: 1}")
                        .changing(
                                "{when: at 0, do: move, to: B, in: S, count: 1} and --until",
                                "simulate",
                                "simulate --response $r.yaml --until 9"),
                warning(
                                "susceptibles-drain",
                                "leave the first compartment",
                                "sweep $n.csv --model $m.model --beta 2",
                                PATH)
                        .with("m.model", vaccine)
                        .changing("'firebreak predict'", "sweep", "predict"),
                warning(
                                "faint-trace-wave",
                                "too faint to follow",
                                "predict $n.csv --model sirs --beta 1.5 --omega 0.0001 --until 9000",
                                TRIANGLE)
                        .changing("'firebreak simulate'", "predict", "simulate" + RUNS),
                warning(
                                "runs-unfinished",
                                "still had cases",
                                "sweep $n.csv --method simulation --beta 1 --delta 0.1 --until 2" + RUNS,
                                PATH)
                        .adding("--until 500"),
                warning(
                                "prevalence-drifting",
                                "still changing",
                                "simulate $n.csv --model sis --beta 1 --quasi-stationary --until 0.5 --seed 1",
                                "source,target" + rows(20_000, row -> row / 2 + "," + (row / 2 + 1 + row % 2) % 10_000))
                        .adding("--until 30"),
                warning(
                                "budget-buys-nothing",
                                "costs 5",
                                "protect $n.csv --budget 2 --cost cost --attributes $a.csv",
                                PATH)
                        .with("a.csv", "name,cost;a,5;b,6;c,7;d,8;e,9")
                        .adding("--budget 5"),
                warning(
                                "budget-buys-nothing",
                                "costs 5",
                                "sentinels $n.csv --beta 1 --budget 2 --cost cost --attributes $a.csv --effort 0"
                                        + RUNS,
                                PATH)
                        .with("a.csv", "name,cost;a,5;b,5;c,5;d,5;e,5")
                        .adding("--budget 5"),
                warning(
                                "first-cases-immunized",
                                "immunizes every node",
                                "protect $n.csv --objective cases --beta 1 --budget 1 --infected-among a --effort 0.01"
                                        + RUNS,
                                PATH)
                        .adding("--exclude a"));
    }

    static Stream<Advice> ofReplays() {
        return Stream.of(
                warning("time-unit-unknown", "file's own numbers", REPLAY, "time,source,target;0,a,b;20,b,c;864000,c,d")
                        .pasting(),
                warning("chance-weighted", "median contact", REPLAY, "time,source,target,weight;1,a,b,30;2,b,c,50")
                        .pasting(),
                warning(
                                "chance-weighted",
                                "median contact",
                                REPLAY + " --columns source=1,target=2,time=3,weight=4",
                                "a,b,1,30;b,c,2,50")
                        .pasting(),
                warning("start-without-contacts", "outside the record", REPLAY + " --start random --cycle 300", TIMED)
                        .adding("--cycle 3"),
                warning("start-without-contacts", "first cases appear", REPLAY + " --start 50 --cycle 300", TIMED)
                        .adding("--start 1"));
    }

    static Stream<Advice> ofRows() {
        String ring = "source,target" + rows(30, row -> "n" + row + ",n" + (row + 1) % 30);
        return Stream.of(
                warning(
                                "where-value-unseen",
                                "No row has",
                                "info $n.csv --where kind=x,Y",
                                "source,target,kind;a,b,x;b,c,y")
                        .changing("letter case", "x,Y", "x,y"),
                reading("most-rows-lost", "No link came", "source,target;a,b;c,;d,;e,")
                        .changing("--where", "info", "info --where target!="),
                reading("brief-contacts-dropped", "took place", "time,source,target,duration;1,a,b,0;2,b,c,5;3,c,d,7")
                        .pasting(),
                reading("placeholder-node", "main hub", ring + rows(90, row -> "0,n" + row))
                        .pasting());
    }

    static Stream<Advice> ofStays() {
        String roles = "info $n.csv --columns node=patient,place=ward";
        String timed = roles + ",start=in,end=out";
        return Stream.of(
                warning("places-as-nodes", "were read as nodes", "info $n.csv", "patient,ward;a,x;b,x;c,y;d,y;a,y")
                        .pasting(),
                warning("stay-times-ignored", "were ever in one place", roles, STAYS)
                        .pasting(),
                warning(
                                "key-as-node",
                                "ends with each",
                                "info $n.csv --columns node=admission_id,place=ward,start=in,end=out",
                                "admission_id,patient,ward,in,out;1,a,x,0,4;2,b,x,1,5;3,a,y,6,8;4,c,y,6,9")
                        .changing("node=patient", "node=admission_id", "node=patient"),
                warning(
                                "place-in-several",
                                "read as one place",
                                timed + ",place=room",
                                "patient,ward,room,in,out;a,x,1,0,4;b,x,2,1,5;c,y,1,0,8;d,y,1,2,9")
                        .pasting(),
                warning("missing-value-as-place", "marks a missing", timed, STAYS + ";d,unknown,0,9;e,unknown,0,9")
                        .changing("leave those cells blank", "unknown", ""),
                warning("stays-without-length", "as they start", timed, STAYS + ";d,x,3,3;e,x,3,3")
                        .changing("add 1 to each end", "3,3", "3,4"),
                warning("in-two-places", "two places at once", timed, STAYS + ";a,y,1,4")
                        .changing("Check for ends", "a,y,1,4", "a,y,4,6"),
                warning(
                                "open-stays-overlong",
                                "twice as long",
                                timed,
                                "patient,ward,in,out;z,x,0,"
                                        + rows(40, row -> "p" + row + ",x," + row + "," + (row + 2)))
                        .changing("--where 'out!='", "info", "info --where out!="));
    }

    static Stream<Advice> ofPresence() {
        String filling = "patient,ward,in,out;z,x,0,20" + rows(6, row -> "p" + row + ",x,4,20");
        String passing = "time,source,target" + rows(30, row -> row + ",p" + row + ",p" + (row + 1));
        String visits = REPLAY + " --present $v.csv";
        return Stream.of(
                warning("first-case-absent", "absent at the start", REPLAY + " --infected-nodes c", STAYS)
                        .adding("--start 2"),
                warning("few-present-at-start", "at most times", REPLAY, filling)
                        .adding("--start 4"),
                reading("matrix-of-groups", "between groups", "age,0-17,18-64;0-17,5,2;18-64,1,4")
                        .withCensus()
                        .changing("generate population", "info $n.csv", POPULATION + " --contacts other=$n.csv"),
                warning(
                                "places-too-small",
                                "did not fit",
                                POPULATION + " --contacts other=$n.csv --places other=2",
                                "age,0-17,18-64;0-17,5,2;18-64,2,4")
                        .withCensus()
                        .changing("larger places", "other=2", "other=40"),
                warning(
                                "homes-fit-poorly",
                                "of one population",
                                POPULATION + " --contacts home=$n.csv",
                                "age,0-17,18-64;0-17,9,0;18-64,0,0")
                        .withCensus()
                        .changing("Check that", "9,0;18-64,0,0", "1,1;18-64,1,1"),
                warning(
                                "values-not-numbers",
                                "is no number",
                                SIMULATE + " --attributes $a.csv --immune-nodes age=5..17",
                                PATH)
                        .with("a.csv", "name,age;a,5;b,teen;c,30;d,40;e,50")
                        .changing("name those values", "5..17", "5..17,teen"),
                warning("nodes-come-and-go", "may come and go", REPLAY, passing).adding("--present record"),
                warning("nobody-imported", "No case is imported", REPLAY + " --imported 0.5 --start 3", STAYS)
                        .adding("--start 1"),
                warning(
                                "spreaders-absent",
                                "absent at the start",
                                "spreaders $n.csv --replay --chance 0.5" + RUNS,
                                STAYS)
                        .pasting(),
                warning("visits-unmatched", "the same nodes", visits, TIMED)
                        .with("v.csv", "name,start,end;a,0,9;b,0,9;c,0,9;D,0,9")
                        .changing("spell them alike", "D,0", "d,0"),
                warning("most-contacts-absent", "was absent", visits, TIMED)
                        .with("v.csv", "name,start,end;a,0,9;b,0,9;c,0,2;d,0,9")
                        .changing("Check the times", "c,0,2", "c,0,9"));
    }

    static Stream<Advice> ofOutbreaks() {
        String infer = "infer $n.csv --cases $c.csv --delta 1 --draws 100 --seed 1";
        String ahead =
                "simulate $n.csv --replay --no-repeat --cases $c.csv --chance 0.5 --delta 0.2 --start 1 --infected-nodes a --draws 100"
                        + RUNS;
        String list = "name,onset;a,1;b,2;c,3";
        return Stream.of(
                warning("not-converged", "has not converged", infer + " --patience 1e-9", PATH)
                        .with("c.csv", list)
                        .adding("--patience 1"),
                warning("start-at-early-end", "may have begun before", infer + " --beta 1 --start 0.5..9 --now 9", PATH)
                        .with("c.csv", "name,onset;a,..0.7")
                        .adding("--start 0.6"),
                warning("prior-binds", "press beta", infer + " --beta 2..30 --now 9", PATH)
                        .with("c.csv", "name,onset,recovered;a,1,5")
                        .changing("Widen it", "2..30", "0..30"),
                warning("seen-in-unit-of-rates", "unit of the rates", infer, PATH)
                        .with("c.csv", "name,onset;a,1709280000")
                        .changing("as dates", "1709280000", "2024-03-01"),
                warning("onset-assumed", "is taken as the onset", infer, PATH)
                        .with("c.csv", list.replace("onset", "date"))
                        .changing("call the column onset", "name,date", "name,onset"),
                warning("onsets-missing", "no case has a time", infer + " --now 5", PATH)
                        .with("c.csv", list.replace("onset", "report_day"))
                        .changing("call it so", "report_day", "onset"),
                warning("non-cases-listed", "some are none", infer, PATH)
                        .with("c.csv", "name,onset,ill;a,1,yes;b,,no")
                        .changing("Take those rows out", ";b,,no", ""),
                warning("blank-onsets", "without an onset", infer, PATH)
                        .with("c.csv", "name,onset;a,1;b,;c,;d,")
                        .changing("take out", ";b,;c,;d,", ""),
                warning("contacts-end-before-now", "nobody is taken to have met", ahead + " --now 9", TIMED)
                        .with("c.csv", "name,onset;a,1")
                        .adding("--now 3"),
                warning("future-contacts-unknown", "too few cases", ahead + " --now 2.5", TIMED)
                        .with("c.csv", "name,onset;a,1")
                        .changing("leave --no-repeat out", " --no-repeat", ""));
    }

    static Stream<Advice> all() {
        return Stream.of(
                        ofNetworks(),
                        ofSideTables(),
                        ofRules(),
                        ofDiseases(),
                        ofReplays(),
                        ofRows(),
                        ofStays(),
                        ofPresence(),
                        ofOutbreaks())
                .flatMap(Function.identity());
    }

    private List<String> warnings(Attempt attempt) throws IOException {
        for (Map.Entry<String, String> file : attempt.files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue().replace(';', '\n') + "\n");
        }
        return Run.of(attempt.command.replace("$", folder + File.separator) + " --json")
                .json()
                .at("/warnings")
                .valueStream()
                .map(JsonNode::asText)
                .filter(text -> text.contains(attempt.words))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("all")
    void aWarningGoesWhenItsAdviceIsFollowed(Advice advice) throws IOException {
        List<String> given = warnings(advice.first);
        assertThat(given).as("%s", advice).hasSize(1);
        assertThat(warnings(advice.followed.apply(given.get(0))))
                .as("%s", advice)
                .isEmpty();
    }

    /** A new warning needs a case here. */
    @Test
    void everyWarningInTheSourceIsTried() throws IOException {
        Pattern warning = Pattern.compile("(?:Note\\.warning|\\.warn)\\(\\s*\"([a-z-]+)\"");
        Set<String> codes = new HashSet<>(Set.of("times-dropped", "prevalence-drifting", "future-contacts-unknown"));
        for (String module : List.of("core", "io", "report", "cli")) {
            try (Stream<Path> files = Files.walk(Path.of("../firebreak-" + module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    warning.matcher(Files.readString(file)).results().forEach(found -> codes.add(found.group(1)));
                }
            }
        }
        Set<String> tried = new HashSet<>(WITHOUT_ADVICE);
        // The module that reads workbooks tries this one.
        tried.add("sheet-chosen");
        all().forEach(advice -> tried.add(advice.first.code));
        assertThat(codes).containsExactlyInAnyOrderElementsOf(tried);
    }
}
