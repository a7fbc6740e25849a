package org.jelboost.weka.internal.dialog;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.beans.BeanInfo;
import java.beans.Introspector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import org.jelboost.weka.internal.OptionGuide.Page;
import org.jelboost.weka.internal.WekaCalls;
import org.jspecify.annotations.Nullable;
import weka.core.OptionHandler;
import weka.gui.beans.GOECustomizer;

/**
 * The options of a learner on a few tabs, the main ones first. Weka's own list could show neither
 * what an option that is left alone will be, nor more than the first sentence of a tip.
 *
 * <p>It changes its object at once, as that list does. Weka's Cancel goes back to a copy.
 */
@SuppressWarnings("serial") // Swing components are serializable in name only.
public final class OptionsForm extends JPanel implements GOECustomizer {
  private static final int GAP = 8;
  private static final String HINT =
      "Grey values come from the preset; type over one to change it. Point at an option to see when to do so.";

  private final List<OptionRow> rows = new ArrayList<>();
  private final JTextArea message = new JTextArea(2, 0);
  private Runnable refresh = () -> {};
  private @Nullable ModifyListener listener;

  /** For Weka, which makes the form by reflection. */
  public OptionsForm() {
    super(new BorderLayout(0, GAP));
    message.setName("message");
    message.setEditable(false);
    message.setFocusable(false);
    message.setLineWrap(true);
    message.setWrapStyleWord(true);
    message.setBorder(BorderFactory.createEmptyBorder(0, GAP, 0, GAP));
    message.setBackground(new Color(getBackground().getRGB()));
    setBorder(BorderFactory.createEmptyBorder(GAP, 0, 0, 0));
  }

  @Override
  public void setObject(Object owner) {
    BeanInfo info =
        WekaCalls.unchecked("the dialog", () -> Introspector.getBeanInfo(owner.getClass()));
    Outlook outlook = new Outlook(FormBeanInfo.tableOf(info), Property.allOf(owner, info));
    rows.clear();
    outlook.properties().forEach(property -> rows.add(new OptionRow(property, this::changed)));
    refresh = () -> refresh((OptionHandler) owner, outlook);
    JTabbedPane tabs = new JTabbedPane();
    for (Page page : Page.values()) {
      List<OptionRow> listed = rows.stream().filter(row -> row.property().page() == page).toList();
      if (!listed.isEmpty()) {
        tabs.addTab(page.title(), page(listed));
      }
    }
    removeAll();
    add(tabs);
    add(message, BorderLayout.SOUTH);
    refresh.run();
  }

  private static JPanel page(List<OptionRow> rows) {
    JPanel grid = new JPanel(new GridBagLayout());
    GridBagConstraints place = new GridBagConstraints();
    place.insets = new Insets(GAP / 2, GAP, 0, GAP);
    for (OptionRow row : rows) {
      place.gridy++;
      place.anchor = GridBagConstraints.LINE_END;
      place.fill = GridBagConstraints.NONE;
      place.weightx = 0;
      grid.add(row.label(), place);
      place.fill = GridBagConstraints.HORIZONTAL;
      place.weightx = 1;
      grid.add(row.cell(), place);
    }
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(GAP / 2, 0, GAP, 0));
    page.add(grid, BorderLayout.NORTH);
    return page;
  }

  private void changed() {
    refresh.run();
    if (listener != null) {
      listener.setModifiedStatus(this, true);
    }
  }

  private void refresh(OptionHandler owner, Outlook outlook) {
    rows.forEach(row -> row.refresh(outlook));
    Optional<String> complaint =
        rows.stream().flatMap(row -> row.complaint().stream()).findFirst().or(() -> refusal(owner));
    message.setText(complaint.orElse(HINT));
    message.setForeground(complaint.isPresent() ? Color.RED.darker() : Color.DARK_GRAY);
  }

  /** What a build would say of the options. */
  private static Optional<String> refusal(OptionHandler owner) {
    try {
      owner.getClass().getConstructor().newInstance().setOptions(owner.getOptions());
      return Optional.empty();
    } catch (Exception e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void setModifiedListener(ModifyListener newListener) {
    listener = newListener;
  }

  @Override
  public void dontShowOKCancelButtons() {}

  @Override
  public void closingOK() {}

  @Override
  public void closingCancel() {}
}
