package dev.firebreak.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import dev.firebreak.Internal;
import dev.firebreak.internal.cluster.Cluster;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** This module depends on all the others that are shipped, so it is the one that sees them all. Spark is not started. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.firebreak");
    private static final List<String> MODULES = List.of("io", "report", "cli", "spark");
    private static final String SEARCH = "dev.firebreak.internal.search";

    private static String[] modulesFrom(int first) {
        return MODULES.stream()
                .skip(first)
                .map(name -> "dev.firebreak." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void everyModuleIsSeen() {
        assertThat(CLASSES.stream().map(JavaClass::getPackageName))
                .contains("dev.firebreak.measure")
                .containsAll(
                        MODULES.stream().map(name -> "dev.firebreak." + name).toList());
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void eachModuleKnowsOnlyThoseBeforeIt() {
        for (int first = 0; first < MODULES.size(); first++) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(modulesFrom(first))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(modulesFrom(first))
                    .check(CLASSES);
        }
    }

    @Test
    void theCoreReadsNoFile() {
        noClasses()
                .that()
                .resideOutsideOfPackages(modulesFrom(0))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.firebreak.cli..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(CLASSES);
    }

    @Test
    void theCommandLineReachesNoSolverAndWordsNoFinding() {
        noClasses()
                .that()
                .resideInAPackage("dev.firebreak.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..internal.dynamics",
                        "..internal.engine..",
                        "..internal.runs",
                        "..internal.sampling",
                        "..internal.steady",
                        SEARCH,
                        "..report.internal.content",
                        "..report.internal.results")
                .check(CLASSES);
    }

    @Test
    void writersKnowNoKindOfResult() {
        noClasses()
                .that()
                .resideInAPackage("dev.firebreak.report.internal.write")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..measure",
                        "..equations",
                        "..simulation",
                        "..protection",
                        "..study",
                        "..network",
                        "..report.internal.results")
                .check(CLASSES);
    }

    @Test
    void onlyTheMonteCarloLoopSharesOutRuns() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..simulation",
                        "..protection",
                        "..study",
                        "..internal.runs",
                        "..internal.cases",
                        "..internal.engine..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Cluster.class)
                .check(CLASSES);
    }

    @Test
    void solversKnowNothingOfNetworks() {
        noClasses()
                .that()
                .resideInAPackage("dev.firebreak.internal.numeric")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.firebreak.network")
                .check(CLASSES);
    }

    @Test
    void nothingReachesIntoPrivateFields() {
        noClasses().should().dependOnClassesThat().belongToAnyOf(Field.class).check(CLASSES);
    }

    @Test
    void thePublicApiMentionsNoInternalType() {
        Stream<String> leaks = CLASSES.stream()
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !isInternal(type))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(member ->
                        member.getModifiers().contains(JavaModifier.PUBLIC) && !member.isAnnotatedWith(Internal.class))
                .filter(member -> member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                .map(member -> member.getFullName());
        assertThat(leaks).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().contains(".internal");
    }
}
