package org.waypost;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String[] WEB = packages("cli web staff app");
  private static final String[] REGISTRY = packages("registry store");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.waypost");

  @Test
  void packagesHaveNoCycle() {
    slices().matching("org.waypost.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheWebPackageKnowsTheServer() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.waypost.web..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.servlet..", "org.eclipse.jetty..")
        .check(CLASSES);
  }

  @Test
  void theRegistryKnowsNoPagesAndTheCoreNoDatabaseEither() {
    noClasses()
        .that()
        .resideOutsideOfPackages(WEB)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(WEB)
        .check(CLASSES);
    String[] outer = Stream.concat(Stream.of(WEB), Stream.of(REGISTRY)).toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages(outer)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(outer)
        .orShould()
        .dependOnClassesThat()
        .resideInAPackage("java.sql..")
        .check(CLASSES);
  }

  private static String[] packages(String names) {
    return Stream.of(names.split(" "))
        .map(name -> "org.waypost." + name + "..")
        .toArray(String[]::new);
  }
}
