package dev.firebreak.papers;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;

/** The five papers, and the experiments of each. */
enum Paper {
    YOUSSEF_SCOGLIO(
            "Youssef and Scoglio",
            "Generalized individual-based epidemic model for vulnerability assessment of correlated scale-free complex networks"),
    YOUSSEF_KOOIJ_SCOGLIO(
            "Youssef, Kooij and Scoglio",
            "Viral conductance: quantifying the robustness of networks with respect to spread of epidemics"),
    MORENO("Moreno, Gómez and Pacheco", "Epidemic incidence in correlated complex networks"),
    GOMEZ(
            "Gómez, Arenas, Borge-Holthoefer, Meloni and Moreno",
            "Discrete-time Markov chain approach to contact-based disease spreading in complex networks"),
    XIA("Xia, Liu, Chen and Yuan", "Dynamic spreading behavior of homogeneous and heterogeneous networks");

    private final String authors;
    private final String title;

    Paper(String authors, String title) {
        this.authors = authors;
        this.title = title;
    }

    Chapter reproduce(ExperimentSettings lab) {
        Chapter chapter = new Chapter();
        experiments().forEach(experiment -> experiment.accept(lab, chapter));
        return chapter;
    }

    private List<BiConsumer<ExperimentSettings, Chapter>> experiments() {
        return switch (this) {
            case YOUSSEF_SCOGLIO -> List.of(CorrelatedSir::run);
            case YOUSSEF_KOOIJ_SCOGLIO ->
                List.of(
                        ThresholdOrConductance::run,
                        HalfwayPoint::run,
                        HeuristicAndBounds::run,
                        InternetMaps::run,
                        SurveyStrategies::run);
            case MORENO -> List.of(AssortativeIncidence::run, FirstCaseDegree::run);
            case GOMEZ -> List.of(DiscreteDiagrams::run, AirportContacts::run);
            case XIA -> List.of(WellMixed::run, SmallWorldThreshold::run, SpreadingSpeed::run, TimeScales::run);
        };
    }

    String authors() {
        return authors;
    }

    String title() {
        return title;
    }

    /** Returns its name on the command line, which is also that of its folder. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
