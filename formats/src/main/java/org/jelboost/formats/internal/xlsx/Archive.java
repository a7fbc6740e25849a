package org.jelboost.formats.internal.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jelboost.datasets.internal.Limits;
import org.jelboost.formats.internal.Guard;

/** Checks a workbook's zip archive before it is parsed, since the parser has no limits. */
final class Archive {
  private static final int BUFFER = 1 << 16;

  /** Room for a cell at its limit, in UTF-8. */
  private static final int LONGEST_TEXT = 4 * Limits.CELL_CHARS;

  private static final String STRICT_NAMESPACE = "http://purl.oclc.org/ooxml/spreadsheetml/main";

  private final Guard guard;
  private final byte[] buffer = new byte[BUFFER];

  Archive(Guard guard) {
    this.guard = guard;
  }

  /** Returns whether the workbook has styles, without which it has no dates either. */
  boolean check(Path file) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (has(parts, "workbook.bin")) {
        throw guard.refusal("is a binary one (xlsb); save it as xlsx");
      }
      if (!has(parts, "workbook") && !has(parts, "xl/")) {
        throw guard.refusal("has no sheets; it may be a text document or a presentation");
      }
      parts.removeIf(part -> !isNamed(part, ".xml") && !isNamed(part, ".rels"));
      checkDeclaredSizes(parts, Files.size(file));
      for (ZipArchiveEntry part : parts) {
        try (InputStream content = zip.getInputStream(part)) {
          checkContent(part, content);
        }
      }
      return has(parts, "styles");
    }
  }

  private static boolean has(List<ZipArchiveEntry> parts, String name) {
    return parts.stream().anyMatch(part -> isNamed(part, name));
  }

  private static boolean isNamed(ZipArchiveEntry part, String name) {
    return part.getName().toLowerCase(Locale.ROOT).contains(name);
  }

  private void checkDeclaredSizes(List<ZipArchiveEntry> parts, long fileSize) {
    long all = 0;
    long held = 0;
    for (ZipArchiveEntry part : parts) {
      guard.checkExpansion("a part", part.getCompressedSize(), part.getSize());
      all += part.getSize();
      held += isNamed(part, "sharedstrings") || isNamed(part, "styles") ? part.getSize() : 0;
    }
    guard.checkExpansion("content", fileSize, all);
    guard.checkHeld("its texts and styles", held);
  }

  /** The declared size may be false, so unpacking stops where it is passed. */
  private void checkContent(ZipArchiveEntry part, InputStream content) throws IOException {
    CRC32 checksum = new CRC32();
    long size = 0;
    long lastTag = 0;
    for (int count; (count = content.readNBytes(buffer, 0, BUFFER)) > 0; size += count) {
      if (size + count > part.getSize()) {
        throw guard.refusal("has a part that unpacks to more than its declared size");
      }
      checksum.update(buffer, 0, count);
      String text = new String(buffer, 0, count, ISO_8859_1);
      if (size == 0 && isNamed(part, "workbook.xml") && text.contains(STRICT_NAMESPACE)) {
        throw guard.refusal("is in Strict Open XML; save it as an ordinary Excel workbook");
      }
      lastTag = text.indexOf('<') < 0 ? lastTag : size + text.lastIndexOf('<');
      if (size + count - lastTag > LONGEST_TEXT) {
        throw guard.refusal("has " + Limits.exceeded(Limits.CELL_CHARS, "characters in a cell"));
      }
    }
    if (checksum.getValue() != part.getCrc()) {
      throw guard.damaged();
    }
  }
}
