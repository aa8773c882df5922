package org.dunlin.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class DependencyDirectionTest {
  @Test
  void theSparkModuleKnowsNeitherTheCommandLineNorTheViewer() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.dunlin.cli..", "org.dunlin.viewer..", "picocli..")
        .check(new ClassFileImporter().importPackages("org.dunlin.spark"));
  }
}
