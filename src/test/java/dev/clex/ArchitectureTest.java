package dev.clex;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those before it. The root is "". */
  private static final List<String> ORDER =
      List.of(
          "automata",
          "token",
          "fault",
          "core.bytes",
          "core.encoding",
          "core.text",
          "core.output",
          "core.io",
          "core.literal",
          "core.language",
          "core.terminals",
          "core.engine",
          "core.engine.hand",
          "core.engine.table",
          "core.scan",
          "core.engine.jflex",
          "jflex",
          "core.check",
          "core.driver",
          "core.count",
          "core.layout",
          "",
          "symbol",
          "report",
          "cup",
          "core.fix",
          "classroom.automata",
          "classroom.cup",
          "classroom.marking",
          "classroom.grading",
          "gui",
          "cli.diagnostics",
          "cli.compare",
          "cli.files",
          "cli.run",
          "cli",
          "core.build");

  private static final Set<String> PUBLIC =
      Set.of("", "token", "fault", "report", "symbol", "cup", "automata", "jflex");

  /** Each library, and the packages that know it. */
  private static final Map<String, String> OWNERS =
      Map.ofEntries(
          Map.entry("picocli", "cli"),
          Map.entry("javax.swing", "gui"),
          Map.entry("java.awt", "gui|classroom.automata"),
          Map.entry("org.graphper", "classroom.automata"),
          Map.entry("com.formdev", "gui"),
          Map.entry("org.fife", "gui"),
          Map.entry("com.google.gson", "classroom.*|cli.*"),
          Map.entry("java_cup", "cup|jflex|core.engine.jflex|core.build|classroom.cup"),
          Map.entry("jflex", "core.build|classroom.cup"),
          Map.entry("org.mozilla", "core.encoding"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.clex");

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith("dev.clex");
  }

  private static String packageOf(JavaClass type) {
    // The folders below these packages count as one step with them.
    return type.getPackageName()
        .replaceFirst("dev\\.clex\\.?", "")
        .replaceFirst("^(gui|core.(encoding|check|layout)|classroom.\\w+)\\..*", "$1");
  }

  private static Stream<Dependency> dependencies() {
    return CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream());
  }

  @Test
  void eachPackageKnowsOnlyThoseBeforeIt() {
    assertThat(CLASSES.stream().map(ArchitectureTest::packageOf).distinct())
        .hasSameElementsAs(ORDER);
    assertThat(dependencies().filter(use -> isOurs(use.getTargetClass())))
        .filteredOn(
            use ->
                ORDER.indexOf(packageOf(use.getTargetClass()))
                    > ORDER.indexOf(packageOf(use.getOriginClass())))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void eachLibraryStaysInItsPackage() {
    OWNERS.forEach(
        (library, owner) ->
            assertThat(
                    dependencies()
                        .filter(use -> use.getTargetClass().getName().startsWith(library)))
                .isNotEmpty()
                .allMatch(use -> packageOf(use.getOriginClass()).matches(owner)));
  }

  @Test
  void onlyTheRunKnowsThreadsAndFolders() {
    assertThat(dependencies().filter(use -> packageOf(use.getOriginClass()).equals("cli")))
        .map(use -> use.getTargetClass().getName())
        .doesNotContain("java.lang.Thread", "java.io.File", "java.nio.file.Files");
  }

  @Test
  void noEngineUsesAnother() {
    assertThat(dependencies().filter(use -> !engineOf(use.getOriginClass()).isEmpty()))
        .isNotEmpty()
        .allMatch(
            use ->
                List.of("", engineOf(use.getOriginClass()))
                    .contains(engineOf(use.getTargetClass())));
  }

  @Test
  void thePublicApiNamesNoInternalType() {
    Stream<JavaMember> members =
        CLASSES.stream()
            .filter(
                type ->
                    PUBLIC.contains(packageOf(type))
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC));
    assertThat(
            members
                .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                .filter(ArchitectureTest::isOurs))
        .isNotEmpty()
        .allMatch(type -> PUBLIC.contains(packageOf(type)));
  }

  private static String engineOf(JavaClass type) {
    String name = packageOf(type);
    return name.matches("core.engine\\..*|jflex") ? name.replace("core.engine.", "") : "";
  }
}
