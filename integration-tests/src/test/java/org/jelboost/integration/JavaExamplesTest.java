package org.jelboost.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class JavaExamplesTest {
  /** Its examples need Spark, so .ci/spark-check runs them. */
  private static final String SPARK_PAGE = "docs/spark.md";

  @TestFactory
  @Tag("slow")
  Stream<DynamicTest> everyJavaBlockCompilesAndRuns(@TempDir Path classes) throws IOException {
    List<JavaExample> examples =
        Page.all().stream()
            .filter(page -> !page.toString().equals(SPARK_PAGE))
            .flatMap(page -> page.blocks().stream())
            .filter(block -> block.language().equals("java"))
            .map(JavaExample::new)
            .toList();
    assertThat(examples).isNotEmpty();
    assertThat(compile(examples, classes)).as("the compiler's complaints").isEmpty();

    ClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader());
    return examples.stream()
        .map(example -> dynamicTest(example.place(), () -> check(example, loader)));
  }

  private static void check(JavaExample example, ClassLoader loader)
      throws ReflectiveOperationException {
    List<String> printed = example.run(loader).lines().toList();
    for (String shown : example.shownOutput()) {
      assertThat(printed).as("the output of %s", example.place()).contains(shown);
    }
  }

  private static List<String> compile(List<JavaExample> examples, Path classes) {
    var complaints = new DiagnosticCollector<JavaFileObject>();
    List<String> options =
        List.of(
            "-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path"));
    ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, complaints, options, null, examples)
        .call();
    return complaints.getDiagnostics().stream()
        .filter(complaint -> complaint.getKind() == Diagnostic.Kind.ERROR)
        .map(JavaExamplesTest::describe)
        .toList();
  }

  private static String describe(Diagnostic<? extends JavaFileObject> complaint) {
    String message = complaint.getMessage(Locale.ROOT);
    return complaint.getSource() instanceof JavaExample example
        ? example.placeOfLine(complaint.getLineNumber()) + ": " + message
        : message;
  }
}
