package io.github.verifiedbounds.processor;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.github.verifiedbounds.runtime.VerifiedBound;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static JavaClasses product;

  @BeforeAll
  static void readMainClasses() {
    // The rules need only the names of the JDK's and the libraries' classes.
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    product =
        new ClassFileImporter()
            .importUrls(
                Stream.of(VerifiedBound.class, BoundsProcessor.class)
                    .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                    .toList());
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.github.verifiedbounds.(**)").should().beFreeOfCycles().check(product);
  }

  @Test
  void theRuntimeKnowsNoCompiler() {
    noClasses()
        .that(resideInAPackage("io.github.verifiedbounds.runtime.."))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("javax..", "com.sun..")
        .check(product);
  }
}
