package org.jelboost.weka.internal.explorer;

import java.awt.Component;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import weka.gui.explorer.ExplorerDefaults;

/** Asks for a file of one of a few kinds, and writes it. It remembers the folder. */
final class SaveDialog {
  private final String title;
  private final List<FileNameExtensionFilter> kinds;
  private @Nullable JFileChooser chooser;

  SaveDialog(String title, FileNameExtensionFilter... kinds) {
    this.title = title;
    this.kinds = List.of(kinds);
  }

  /** {@code contents} is given the extension that was typed, or else that of the chosen kind. */
  void save(Component parent, Function<String, byte[]> contents) {
    if (chooser == null) {
      chooser = new JFileChooser(ExplorerDefaults.getInitialDirectory());
      chooser.setDialogTitle(title);
      chooser.setAcceptAllFileFilterUsed(false);
      kinds.forEach(chooser::addChoosableFileFilter);
    }
    if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    File named = chooser.getSelectedFile();
    Optional<FileNameExtensionFilter> typed =
        kinds.stream().filter(kind -> !named.isDirectory() && kind.accept(named)).findFirst();
    String extension =
        typed.orElse((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0];
    File file = typed.isPresent() ? named : new File(named + "." + extension);
    if (file.exists()
        && JOptionPane.showConfirmDialog(
                parent, "Replace " + file + "?", title, JOptionPane.YES_NO_OPTION)
            != JOptionPane.YES_OPTION) {
      return;
    }
    try {
      Files.write(file.toPath(), contents.apply(extension));
    } catch (IOException | InvalidPathException e) {
      JOptionPane.showMessageDialog(
          parent, "Cannot write the file: " + e, title, JOptionPane.ERROR_MESSAGE);
    }
  }
}
