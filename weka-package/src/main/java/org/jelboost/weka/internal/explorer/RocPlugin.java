package org.jelboost.weka.internal.explorer;

import java.util.ArrayList;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JMenuItem;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.Prediction;
import weka.core.Attribute;
import weka.gui.visualize.plugins.VisualizePlugin;

/** Adds the ROC window to the Plugins menu of a classifier's entry in the result list. */
public final class RocPlugin implements VisualizePlugin {
  private static final String TITLE = "ROC curve with intervals";

  /** For Weka, which makes plugins by reflection. */
  public RocPlugin() {}

  @Override
  @SuppressWarnings("NonApiType") // Weka's signature.
  public JMenuItem getVisualizeMenuItem(
      @Nullable ArrayList<Prediction> predictions, @Nullable Attribute classAttribute) {
    JMenuItem item = new JMenuItem(TITLE);
    if (classAttribute == null
        || !classAttribute.isNominal()
        || classAttribute.numValues() < 2
        || predictions == null
        || predictions.isEmpty()) {
      item.setEnabled(false);
      item.setToolTipText(
          "Needs two or more classes, and predictions stored for visualization (under More options)");
    } else {
      item.addActionListener(event -> open(List.copyOf(predictions), classAttribute));
    }
    return item;
  }

  private static void open(List<Prediction> predictions, Attribute classAttribute) {
    JFrame frame = new JFrame(TITLE + ": " + classAttribute.name());
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.setContentPane(new RocWindow(predictions, classAttribute).panel());
    frame.pack();
    frame.setLocationByPlatform(true);
    frame.setVisible(true);
  }

  @Override
  public String getMinVersion() {
    return "3.8.6";
  }

  @Override
  public String getMaxVersion() {
    return "4.0.0";
  }

  @Override
  public String getDesignVersion() {
    return "3.8.7";
  }
}
