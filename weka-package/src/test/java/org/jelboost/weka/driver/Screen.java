package org.jelboost.weka.driver;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.plaf.basic.BasicHTML;

/** Finds and works Swing components from outside the event thread, as a user's hands would. */
public final class Screen {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(90);

  private Screen() {}

  static <T> T get(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    SwingUtilities.invokeLater(task);
    return task.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS);
  }

  static void act(Runnable action) throws Exception {
    get(Executors.callable(action));
  }

  /** Polls on the event thread until there is something. */
  static <T> T await(String what, Callable<Optional<T>> look) throws Exception {
    for (long start = System.nanoTime();
        System.nanoTime() - start < PATIENCE_NANOS;
        Thread.sleep(25)) {
      Optional<T> found = get(look);
      if (found.isPresent()) {
        return found.get();
      }
    }
    throw new AssertionError("gave up waiting for " + what);
  }

  public static <T> Stream<T> all(Component root, Class<T> type) {
    return descendants(root).filter(type::isInstance).map(type::cast);
  }

  static <T> T first(Component root, Class<T> type) throws Exception {
    return await(type.getSimpleName(), () -> all(root, type).findFirst());
  }

  static <T extends Component> T named(Component root, Class<T> type, String name)
      throws Exception {
    return await(
        name, () -> all(root, type).filter(each -> name.equals(each.getName())).findFirst());
  }

  static <T extends Component> T showing(Class<T> type, Predicate<T> wanted) throws Exception {
    return await(
        type.getSimpleName(),
        () ->
            Stream.of(Window.getWindows())
                .flatMap(window -> all(window, type))
                .filter(Component::isShowing)
                .filter(wanted)
                .findFirst());
  }

  /** Clicks once the button is enabled. Does not wait for the action, which may open a dialog. */
  static void click(Component root, String text) throws Exception {
    AbstractButton button =
        await(
            "the button " + text,
            () ->
                all(root, AbstractButton.class)
                    .filter(each -> text.equals(each.getText()) && each.isEnabled())
                    .findFirst());
    SwingUtilities.invokeLater(() -> button.doClick(0));
  }

  static String textWith(JTextArea area, String part) throws Exception {
    return await(
        "the text " + part, () -> Optional.of(area.getText()).filter(text -> text.contains(part)));
  }

  /** How many labels and cells under {@code root} have run their text as HTML. */
  static long htmlViews(Component root) throws Exception {
    return get(
        () ->
            Stream.concat(
                    all(root, JLabel.class),
                    Stream.concat(
                        all(root, JList.class).flatMap(list -> cells((JList<?>) list)),
                        all(root, JComboBox.class).flatMap(choice -> cells((JComboBox<?>) choice))))
                .mapToLong(
                    label ->
                        ((JComponent) label).getClientProperty(BasicHTML.propertyKey) == null
                            ? 0
                            : 1)
                .sum());
  }

  public static <T> Stream<Component> cells(JComboBox<T> choice) {
    JList<T> list = new JList<>(choice.getModel());
    list.setCellRenderer(choice.getRenderer());
    return cells(list);
  }

  private static <T> Stream<Component> cells(JList<T> list) {
    return IntStream.range(0, list.getModel().getSize())
        .mapToObj(
            index ->
                list.getCellRenderer()
                    .getListCellRendererComponent(
                        list, list.getModel().getElementAt(index), index, false, false));
  }

  static void photograph(JComponent component, Path file) throws Exception {
    ImageIO.write(
        get(
            () -> {
              component.validate();
              BufferedImage image =
                  new BufferedImage(
                      component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_RGB);
              Graphics2D g = image.createGraphics();
              g.setBackground(Color.WHITE);
              component.paint(g);
              return image;
            }),
        "png",
        file.toFile());
  }

  private static Stream<Component> descendants(Component root) {
    Component[] children =
        root instanceof JMenu menu
            ? menu.getMenuComponents()
            : root instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(Stream.of(root), Stream.of(children).flatMap(Screen::descendants));
  }
}
