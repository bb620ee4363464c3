package org.waypost;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.waypost");

  @Test
  void packagesHaveNoCycle() {
    slices().matching("org.waypost.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheWebPackageKnowsTheServer() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.waypost.web")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.servlet..", "org.eclipse.jetty..")
        .check(CLASSES);
  }

  @Test
  void theCoreKnowsNeitherPagesNorADatabase() {
    String[] outer = {
      "org.waypost.cli",
      "org.waypost.web",
      "org.waypost.page",
      "org.waypost.json",
      "org.waypost.cite",
      "org.waypost.clients"
    };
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
}
