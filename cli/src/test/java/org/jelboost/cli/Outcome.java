package org.jelboost.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jelboost.cli.internal.output.Terminal;

/** What a run of the command, inside this JVM, printed and returned. */
record Outcome(int status, String out, String err) {
  static Outcome of(Object... args) {
    return fed("", args);
  }

  static Outcome fed(String standardInput, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(standardInput.getBytes(UTF_8)), out, err, false);
    int status = Jelboost.run(terminal, words(args));
    return new Outcome(status, out.toString(), err.toString());
  }

  /** The first argument is split at spaces; the others are passed as they are. */
  private static String[] words(Object... args) {
    return Stream.concat(
            Arrays.stream(args[0].toString().split(" ")),
            Arrays.stream(args).skip(1).map(Object::toString))
        .toArray(String[]::new);
  }

  /** The one object that a successful run with {@code --json} printed. */
  JsonNode json() throws IOException {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    JsonNode root =
        new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS).readTree(out);
    assertThat(root.fieldNames()).toIterable().containsExactly("results", "warnings");
    return root;
  }

  /** The results with every one of the fields, each written as {@code key=value}. */
  List<JsonNode> results(String... fields) throws IOException {
    return json()
        .get("results")
        .valueStream()
        .filter(
            result ->
                Arrays.stream(fields)
                    .map(field -> field.split("=", 2))
                    .allMatch(pair -> result.path(pair[0]).asText().equals(pair[1])))
        .toList();
  }

  JsonNode only(String... fields) throws IOException {
    List<JsonNode> found = results(fields);
    assertThat(found).as("%s in %s", Arrays.toString(fields), out).hasSize(1);
    return found.get(0);
  }

  double number(String key, String... fields) throws IOException {
    JsonNode value = only(fields).path(key);
    assertThat(value.isNumber()).as("%s in %s", key, out).isTrue();
    return value.doubleValue();
  }

  double estimate(String... fields) throws IOException {
    return number("estimate", fields);
  }

  List<String> warnings() throws IOException {
    return json().get("warnings").valueStream().map(JsonNode::asText).toList();
  }

  /** Checks for exit code 2 with one line that has each of the parts, and nothing else. */
  void isRefusedWith(String... parts) {
    assertThat(err).hasLineCount(1).startsWith("jelboost: ").contains(parts);
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
  }
}
