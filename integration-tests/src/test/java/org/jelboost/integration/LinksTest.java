package org.jelboost.integration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.junit.jupiter.api.Test;

class LinksTest {
  @Test
  void relativeLinksAndImagesLeadToAFileAndHeading() {
    var references = Page.all().stream().flatMap(LinksTest::relativeReferences).toList();

    assertThat(references).isNotEmpty().filteredOn(reference -> !reference.resolves()).isEmpty();
  }

  private static Stream<Reference> relativeReferences(Page page) {
    return Page.within(page.document())
        .flatMap(
            node ->
                destination(node).map(to -> new Reference(page, Page.lineOf(node), URI.create(to))))
        .filter(reference -> !reference.target().isAbsolute());
  }

  private static Stream<String> destination(Node node) {
    if (node instanceof Link link) {
      return Stream.of(link.getDestination());
    }
    return node instanceof Image image ? Stream.of(image.getDestination()) : Stream.empty();
  }

  private record Reference(Page page, int line, URI target) {
    boolean resolves() {
      Path file =
          target.getPath().isEmpty() ? page.file() : page.file().resolveSibling(target.getPath());
      if (!Files.exists(file)) {
        return false;
      }
      return target.getFragment() == null
          || !Page.isMarkdown(file)
          || Page.within(Page.read(file).document())
              .filter(Heading.class::isInstance)
              .anyMatch(heading -> anchor(heading).equals(target.getFragment()));
    }

    @Override
    public String toString() {
      return page + ":" + line + ": " + target;
    }
  }

  /** The anchor that GitHub gives a heading. */
  private static String anchor(Node heading) {
    return Page.within(heading)
        .map(LinksTest::literal)
        .collect(joining())
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}_ -]", "")
        .replace(' ', '-');
  }

  private static String literal(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    return node instanceof Code code ? code.getLiteral() : "";
  }
}
