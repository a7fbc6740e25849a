package org.jelboost.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown page of the manual. */
record Page(Path file, Node document) {
  static final Path ROOT =
      Path.of(System.getProperty("jelboost.root")).toAbsolutePath().normalize();

  private static final Parser PARSER =
      Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES).build();

  /** Code whose first line is {@code line} of the page. An indented block has no language. */
  record Block(Page page, int line, String language, List<String> lines) {
    /** The page and line of {@code lines().get(index)}. */
    String place(int index) {
      return page + ":" + (line + index);
    }
  }

  /** Every page at the root and in docs. */
  static List<Page> all() {
    return Stream.of(ROOT, ROOT.resolve("docs")).flatMap(Page::pagesIn).toList();
  }

  private static Stream<Page> pagesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Page::isMarkdown).sorted().map(Page::read).toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isMarkdown(Path file) {
    return file.toString().endsWith(".md");
  }

  static Page read(Path file) {
    try {
      return new Page(file, PARSER.parse(Files.readString(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The node and all that it contains, in reading order. */
  static Stream<Node> within(Node node) {
    return Stream.concat(
        Stream.of(node),
        Stream.iterate(node.getFirstChild(), child -> child != null, Node::getNext)
            .flatMap(Page::within));
  }

  static int lineOf(Node node) {
    return node.getSourceSpans().get(0).getLineIndex() + 1;
  }

  List<Block> blocks() {
    return within(document).flatMap(this::asBlock).toList();
  }

  private Stream<Block> asBlock(Node node) {
    if (node instanceof FencedCodeBlock code) {
      return Stream.of(
          new Block(this, lineOf(code) + 1, code.getInfo(), code.getLiteral().lines().toList()));
    }
    if (node instanceof IndentedCodeBlock code) {
      return Stream.of(new Block(this, lineOf(code), "", code.getLiteral().lines().toList()));
    }
    return Stream.empty();
  }

  @Override
  public String toString() {
    return ROOT.relativize(file).toString().replace('\\', '/');
  }
}
