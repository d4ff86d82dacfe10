package ccl.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import ccl.api.Budget;
import ccl.api.Problem;
import ccl.api.Solver;
import ccl.api.io.Importer;
import ccl.api.io.Source;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Which bundle may know which. */
class BoundariesTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("ccl");

  @Test
  void bundlesMeetInTheApiAndFacesInTheRuntime() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("api")
        .definedBy("ccl.api..")
        .layer("core")
        .definedBy("ccl.core..")
        .layer("rules")
        .definedBy("ccl.rules..")
        .layer("io")
        .definedBy("ccl.io..")
        .layer("routing")
        .definedBy("ccl.routing..")
        .layer("pallets")
        .definedBy("ccl.pallets..")
        .layer("runtime")
        .definedBy("ccl.runtime..")
        .layer("deploy")
        .definedBy("ccl.deploy..")
        .layer("shell")
        .definedBy("ccl.shell..")
        .layer("web")
        .definedBy("ccl.web..")
        .layer("launcher")
        .definedBy("ccl.app..")
        .layer("papers")
        .definedBy("ccl.papers..")
        .whereLayer("api")
        .mayNotAccessAnyLayer()
        .whereLayer("core")
        .mayOnlyAccessLayers("api")
        .whereLayer("rules")
        .mayOnlyAccessLayers("api")
        .whereLayer("io")
        .mayOnlyAccessLayers("api")
        .whereLayer("routing")
        .mayOnlyAccessLayers("api")
        .whereLayer("pallets")
        .mayOnlyAccessLayers("api")
        .whereLayer("launcher")
        .mayOnlyAccessLayers("api")
        .whereLayer("runtime")
        .mayOnlyAccessLayers("api")
        .whereLayer("deploy")
        .mayOnlyAccessLayers("api", "runtime")
        .whereLayer("papers")
        .mayOnlyAccessLayers("api", "runtime")
        .whereLayer("web")
        .mayOnlyAccessLayers("api", "runtime", "papers")
        .whereLayer("shell")
        .mayOnlyAccessLayers("api", "runtime", "deploy")
        .check(CLASSES);
  }

  @Test
  void whatACustomerCouldHaveWrittenUsesNothingInternal() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "ccl.rules..",
            "ccl.routing..",
            "ccl.pallets..",
            "ccl.core.rules..",
            "ccl.core.preferences..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "ccl.api.internal",
            "ccl.api.internal.cargo..",
            "ccl.core.search..",
            "ccl.core.bind..",
            "ccl.core.cargo..")
        .check(CLASSES);
  }

  /** The router and the pallets use these too, so they must know no more than a customer could. */
  @Test
  void theSharedClockAndSimplexKnowOnlyTheBudget() {
    classes()
        .that()
        .resideInAPackage("ccl.api.internal.search")
        .and()
        .haveNameNotMatching(".*package-info")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage("java..", "org.jspecify..", "ccl.api.internal.search")
                .or(type(Budget.class)))
        .check(CLASSES);
  }

  @Test
  void noFaceReadsAnOrderOrSearchesByItself() {
    noClasses()
        .that()
        .resideInAnyPackage("ccl.shell..", "ccl.web..")
        .should()
        .callMethod(Importer.class, "read", Source.class)
        .orShould()
        .callMethod(Solver.class, "solve", Problem.class, Budget.class)
        .orShould()
        .callMethod(Solver.class, "check", Problem.class, Budget.class)
        .orShould()
        .callMethod(Solver.class, "pack", Problem.class, Budget.class)
        .check(CLASSES);
  }
}
