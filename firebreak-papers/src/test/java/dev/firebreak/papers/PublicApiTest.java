package dev.firebreak.papers;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.firebreak.Internal;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    @Test
    void thePapersUseThePublicApiAlone() {
        JavaClasses classes = new ClassFileImporter().importPackagesOf(Reproduce.class);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.firebreak..internal..")
                .check(classes);
        noClasses()
                .should()
                .accessTargetWhere(target(annotatedWith(Internal.class)))
                .check(classes);
    }
}
