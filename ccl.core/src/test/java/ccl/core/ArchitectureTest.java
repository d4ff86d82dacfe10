package ccl.core;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("ccl.core");

  /** All of the engine but the audit, and the binding through which it calls the rules. */
  private static final DescribedPredicate<JavaClass> SEARCH =
      resideInAPackage("ccl.core..")
          .and(not(resideInAnyPackage("ccl.core.audit", "ccl.core.bind")));

  private static final DescribedPredicate<JavaClass> ORDERING =
      inAudit("LoadingOrder|Blocks|Peeling");

  private static final DescribedPredicate<JavaClass> JUDGES =
      resideInAPackage("ccl.core.audit").and(not(ORDERING)).and(not(inAudit("Handover")));

  private static DescribedPredicate<JavaClass> inAudit(String names) {
    return nameMatching("ccl\\.core\\.audit\\.(" + names + ")(\\$.*)?").forSubtype();
  }

  @Test
  void theClassesThatJudgeRunNoneOfTheSearchsCode() {
    noClasses().that(JUDGES).should().accessClassesThat(SEARCH.or(ORDERING)).check(ENGINE);
  }

  @Test
  void onlyTheTwoEntriesOfTheAuditEvenNameTheSearchsTypes() {
    noClasses()
        .that(JUDGES.and(not(inAudit("Audit|HintAudit"))))
        .should()
        .dependOnClassesThat(SEARCH.or(inAudit("Handover")))
        .check(ENGINE);
  }

  @Test
  void theBindingOfRulesKnowsNothingOfTheSearch() {
    noClasses()
        .that()
        .resideInAPackage("ccl.core.bind")
        .should()
        .dependOnClassesThat(SEARCH)
        .check(ENGINE);
  }

  @Test
  void theShippedRulesAndPreferencesUseOnlyThePublicApi() {
    String[] shipped = {"ccl.core.rules", "ccl.core.preferences"};
    noClasses()
        .that()
        .resideInAnyPackage(shipped)
        .should()
        .dependOnClassesThat(resideInAPackage("ccl.core..").and(not(resideInAnyPackage(shipped))))
        .check(ENGINE);
  }

  @Test
  void theEnginesPackagesHaveNoCycles() {
    slices().matching("ccl.(**)").should().beFreeOfCycles().check(ENGINE);
  }
}
