package org.swathe.gold;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Holds the code to the table of modules in docs/architecture.md. */
class LayeringTest {
  private static final String PREFIX = "org.swathe.";
  private static final Pattern FOLDER = Pattern.compile(".*/([a-z-]+)/target/.*");
  private static final Pattern ROW = Pattern.compile("\\| `([a-z-]+)` \\| [^|]+ \\|([a-z, -]*)\\|");

  /** Every module may use these two, so the table leaves them out. */
  private static final List<String> COMMON = List.of("base", "chem");

  private static JavaClasses product;

  @BeforeAll
  static void readTheClasses() {
    product =
        new ClassFileImporter()
            .withImportOption(place -> !place.contains("/gold-standard-tests/"))
            .importPackages("org.swathe");
  }

  @Test
  void modulesUseOnlyWhatTheArchitecturePageSays() throws IOException {
    Map<String, Set<String>> allowed = documentedUses();
    for (JavaClass user : product) {
      String module = moduleOf(user);
      assertThat(allowed).as("the table of modules").containsKey(module);
      for (Dependency use : user.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        if (used.getName().startsWith(PREFIX) && !moduleOf(used).equals(module)) {
          assertThat(allowed.get(module)).as(use.getDescription()).contains(moduleOf(used));
        }
      }
    }
  }

  @Test
  void onlyTheCommandLineTalksToTheUser() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.swathe.cli")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "me.tongfei..")
        .check(product);
  }

  @Test
  void theClassifierKnowsNoPeptides() {
    noClasses()
        .that()
        .resideInAnyPackage("org.swathe.classifier..", "org.swathe.rtnorm..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.swathe.chem..")
        .check(product);
  }

  private static Map<String, Set<String>> documentedUses() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    Matcher row = ROW.matcher(Files.readString(Path.of("../docs/architecture.md")));
    while (row.find()) {
      Set<String> used = new TreeSet<>(COMMON);
      used.addAll(List.of(row.group(2).strip().split(", ")));
      uses.put(row.group(1), used);
    }
    return uses;
  }

  private static String moduleOf(JavaClass type) {
    Matcher folder = FOLDER.matcher(type.getSource().orElseThrow().getUri().toString());
    assertThat(folder.matches()).as("the folder of " + type.getName()).isTrue();
    return folder.group(1);
  }
}
