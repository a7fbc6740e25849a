package org.jelboost.integration;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads the modules' class folders, so that the peers and most of Spark stay off the class path.
 */
class ArchitectureTest {
  /** The modules and host libraries that each module may use. */
  private static final Map<String, Set<String>> MAY_USE =
      Map.ofEntries(
          Map.entry("core", Set.of()),
          Map.entry("reader", Set.of("core")),
          Map.entry("formats", Set.of("core", "reader")),
          Map.entry("datasets", Set.of("core", "reader")),
          Map.entry("plots", Set.of("core")),
          Map.entry("weka-package", Set.of("core", "plots", "Weka")),
          Map.entry("tribuo-module", Set.of("core", "reader", "Tribuo")),
          Map.entry("smile-module", Set.of("core", "SMILE")),
          Map.entry("spark-module", Set.of("core", "Spark")),
          Map.entry(
              "cli",
              Set.of("core", "reader", "formats", "datasets", "plots", "weka-package", "Weka")),
          Map.entry(
              "benchmarks",
              Set.of(
                  "core",
                  "reader",
                  "datasets",
                  "weka-package",
                  "tribuo-module",
                  "smile-module",
                  "spark-module",
                  "Weka",
                  "Tribuo",
                  "SMILE",
                  "Spark")));

  private static final Map<String, String> HOST_BY_PREFIX =
      Map.of(
          "weka.", "Weka",
          "org.tribuo.", "Tribuo",
          "com.oracle.labs.", "Tribuo",
          "smile.", "SMILE",
          "org.apache.spark.", "Spark",
          "scala.", "Spark");

  /**
   * Internal types that Weka's plug-ins may extend. Weka finds plug-ins only in its own packages,
   * so what they share cannot be package-private.
   */
  private static final Set<String> FORCED_BY_WEKA =
      Set.of(
          "BoosterAdapter",
          "ClassBoosterAdapter",
          "FormBeanInfo",
          "ColumnsOutput",
          "LearnerAdapter",
          "QuantileAdapter",
          "RankingAdapter",
          "StepwiseAdapter");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPaths(modules().map(ArchitectureTest::classFolder).filter(Files::exists).toList());

  static Stream<String> modules() {
    return MAY_USE.keySet().stream().sorted();
  }

  @Test
  void everyModuleHasItsPlace() throws IOException {
    try (Stream<Path> folders = Files.list(Page.ROOT)) {
      assertThat(folders.filter(folder -> Files.exists(folder.resolve("src/main/java"))))
          .map(folder -> folder.getFileName().toString())
          .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aModuleUsesOnlyWhatLiesBelowIt(String module) {
    assumeTrue(Files.exists(classFolder(module)), module + " has not been built");
    List<JavaClass> own = CLASSES.stream().filter(type -> isIn(module, type)).toList();

    assertThat(own).isNotEmpty();
    assertThat(own.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> !mayUse(module, use.getTargetClass().getBaseComponentType()))
        .map(Dependency::getDescription)
        .isEmpty();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** The common pool heeds no thread limit, so all parallel work goes through {@code Workers}. */
  @Test
  void nothingRunsOnTheCommonPool() {
    assertThat(CLASSES.stream().filter(type -> !isIn("benchmarks", type)))
        .flatMap(JavaClass::getMethodCallsFromSelf)
        .map(call -> call.getTarget().getFullName())
        .noneMatch(name -> name.matches("java\\..*(\\.parallel|ForkJoin|Async\\().*"));
  }

  @Test
  void publicSignaturesNameNoInternalType() {
    List<JavaClass> published = CLASSES.stream().filter(ArchitectureTest::isPublished).toList();

    assertThat(published).isNotEmpty();
    assertThat(published.stream().flatMap(ArchitectureTest::leaks).distinct().sorted()).isEmpty();
  }

  private static Path classFolder(String module) {
    return Page.ROOT.resolve(module).resolve("target/classes");
  }

  private static boolean isIn(String module, JavaClass type) {
    return type.getSource()
        .map(source -> source.getUri().getPath())
        .filter(path -> path != null && path.contains("/" + module + "/target/classes/"))
        .isPresent();
  }

  private static boolean mayUse(String module, JavaClass type) {
    return owner(type)
        .map(owner -> owner.equals(module) || MAY_USE.get(module).contains(owner))
        .orElse(true);
  }

  /** The module or host of a type; none for the JDK and other libraries. */
  private static Optional<String> owner(JavaClass type) {
    Stream<String> hosts =
        HOST_BY_PREFIX.keySet().stream()
            .filter(type.getName()::startsWith)
            .map(HOST_BY_PREFIX::get);
    return Stream.concat(MAY_USE.keySet().stream().filter(module -> isIn(module, type)), hosts)
        .findFirst();
  }

  private static boolean isPublished(JavaClass type) {
    return isVisible(type)
        && !isInternal(type)
        && !isIn("benchmarks", type)
        && type.getEnclosingClass().map(ArchitectureTest::isPublished).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    var modifiers = element.getModifiers();
    return (modifiers.contains(PUBLIC) || modifiers.contains(PROTECTED))
        && !modifiers.contains(SYNTHETIC);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("org\\.jelboost(\\..+)?\\.internal(\\..+)?");
  }

  private static boolean isHiddenFrom(JavaClass published, JavaClass named) {
    boolean forced =
        published.getName().startsWith("weka.") && FORCED_BY_WEKA.contains(named.getSimpleName());
    return isInternal(named) && !forced;
  }

  /** Internal types among the supertypes, and in the members that a user can reach. */
  private static Stream<String> leaks(JavaClass type) {
    Stream<String> inHeader =
        Stream.<Stream<? extends JavaType>>of(
                type.getSuperclass().stream(),
                type.getInterfaces().stream(),
                type.getTypeParameters().stream())
            .flatMap(types -> types.flatMap(named -> named.getAllInvolvedRawTypes().stream()))
            .filter(named -> isHiddenFrom(type, named))
            .map(named -> type.getName() + " is declared with " + named.getName());
    Stream<String> inMembers =
        type.getAllMembers().stream()
            .filter(member -> isVisible(member) && !isInternal(member.getOwner()))
            .flatMap(ArchitectureTest::leaks);
    return Stream.concat(inHeader, inMembers);
  }

  private static Stream<String> leaks(JavaMember member) {
    return member.getAllInvolvedRawTypes().stream()
        .filter(named -> isHiddenFrom(member.getOwner(), named))
        .map(named -> member.getFullName() + " names " + named.getName());
  }
}
