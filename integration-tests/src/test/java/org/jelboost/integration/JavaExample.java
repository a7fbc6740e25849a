package org.jelboost.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.SimpleJavaFileObject;

/** A block of imports and statements as a source file, numbered as the lines of its page are. */
final class JavaExample extends SimpleJavaFileObject {
  private static final Pattern SHOWN_FIGURE = Pattern.compile("println\\(.*\\); *// (-?\\d.*)");

  private final Page.Block block;

  JavaExample(Page.Block block) {
    super(URI.create("string:///" + className(block) + ".java"), Kind.SOURCE);
    this.block = block;
  }

  private static String className(Page.Block block) {
    return block.place(0).replaceAll("\\W", "_");
  }

  String place() {
    return block.place(0);
  }

  String placeOfLine(long line) {
    return block.page() + ":" + line;
  }

  @Override
  public String getCharContent(boolean ignoreEncodingErrors) {
    List<String> lines = block.lines();
    List<String> imports =
        lines.stream().takeWhile(line -> line.isBlank() || line.startsWith("import ")).toList();
    return "\n".repeat(block.line() - 1)
        + String.join("\n", imports)
        + " public class %s { public static void run() throws Exception {"
            .formatted(className(block))
        + (imports.isEmpty() ? "" : "\n")
        + String.join("\n", lines.subList(imports.size(), lines.size()))
        + "\n}}";
  }

  /** The comments that follow a {@code println} and start with a number: they show its output. */
  List<String> shownOutput() {
    return block.lines().stream()
        .map(SHOWN_FIGURE::matcher)
        .filter(Matcher::find)
        .map(match -> match.group(1))
        .toList();
  }

  /** Runs the compiled example and returns what it printed. */
  String run(ClassLoader loader) throws ReflectiveOperationException {
    PrintStream original = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      loader.loadClass(className(block)).getMethod("run").invoke(null);
    } catch (InvocationTargetException e) {
      throw new AssertionError(placeOf(e.getCause()) + ": " + e.getCause(), e.getCause());
    } finally {
      System.setOut(original);
    }
    return printed.toString(UTF_8);
  }

  private String placeOf(Throwable failure) {
    return Arrays.stream(failure.getStackTrace())
        .filter(frame -> frame.getClassName().equals(className(block)))
        .map(frame -> placeOfLine(frame.getLineNumber()))
        .findFirst()
        .orElse(place());
  }
}
