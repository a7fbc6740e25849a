package org.jelboost.cli.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jelboost.internal.Checks;

/** Writes a report as one JSON object in ASCII, with a line for each result. */
public final class JsonOutput {
  /** Results that are too many to hold. */
  @FunctionalInterface
  public interface Results {
    /** Hands each result to {@code receiver}, and returns the warnings. */
    List<String> produce(Consumer<Result> receiver);
  }

  private JsonOutput() {}

  public static void write(Report report, Writer out) throws IOException {
    stream(
        receiver -> {
          report.results().forEach(receiver);
          return report.warnings();
        },
        out);
  }

  public static void stream(Results results, Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    try (JsonGenerator json = factory.createGenerator(out).setPrettyPrinter(layout())) {
      json.writeStartObject();
      json.writeArrayFieldStart("results");
      List<String> warnings = results.produce(result -> write(result, json));
      json.writeEndArray();
      json.writeArrayFieldStart("warnings");
      for (String warning : warnings) {
        json.writeString(warning);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void write(Result result, JsonGenerator json) {
    try {
      writeFields(result, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeFields(Result result, JsonGenerator json) throws IOException {
    json.writeStartObject();
    for (Map.Entry<Key, Object> field : result.fields().entrySet()) {
      json.writeFieldName(field.getKey().toString());
      boolean isDifference = field.getKey() == Key.METRIC && result.has(Key.VERSUS);
      writeValue(isDifference ? field.getValue() + "_diff" : field.getValue(), json);
    }
    json.writeEndObject();
  }

  private static void writeValue(Object value, JsonGenerator json) throws IOException {
    if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else if (value instanceof Number number) {
      json.writeNumber(Checks.plain(number.doubleValue()));
    } else {
      json.writeString(value.toString());
    }
  }

  private static DefaultPrettyPrinter layout() {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return new DefaultPrettyPrinter(separators)
        .withArrayIndenter(new DefaultIndenter("  ", "\n"))
        .withObjectIndenter(DefaultPrettyPrinter.FixedSpaceIndenter.instance);
  }
}
