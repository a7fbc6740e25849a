package org.jelboost.weka.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Where the dialog puts an option, and when a user should change it. What an option does, and its
 * value in each preset, are core's to say.
 *
 * @param advice whole sentences
 */
public record OptionGuide(String option, Page page, String advice) {
  /** The tabs of the dialog, in their order. */
  public enum Page {
    MAIN("Main"),
    BASE_LEARNER("Base learner"),
    DATA("Data"),
    ADVANCED("Advanced");

    private final String title;

    Page(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  private static final List<OptionGuide> ALL =
      List.of(
          main("preset", "Choose published only to repeat the results of the paper."),
          main("quantiles", "For a 90% prediction interval around the median, give 0.05,0.5,0.95."),
          main(
              "rounds",
              "Lower it to save time. To get exactly this many, as in Weka's own boosters, also set early-stopping to false."),
          main(
              "early-stopping",
              "Leave it on unless you want an exact number of rounds, or another tool chooses that number."),
          main(
              "shrinkage",
              "Raise it for a quicker fit, and halve it if you can wait for a slightly better one."),
          main(
              "depth",
              "Lower it for a simpler model or for noisy data, and raise it if attributes matter only in combination. Left alone, the defaults may take shallower trees."),
          main(
              "noise-rate",
              "Give it only if you know it, for example from checking a sample of the labels."),
          main(
              "confidence-attribute",
              "Use it if you already know which labels are doubtful, or after the filter AddLabelConfidence."),
          main(
              "neighbours",
              "Raise it if many labels are wrong, and lower it if a class has few instances."),
          main("attribute-name", "Change it if the data already have an attribute of this name."),
          main(
              "index",
              "Name one, such as age, to see how the effects of the others change along it."),
          main("bandwidth", "Raise it for smoother curves, and lower it to follow quick changes."),
          main("normal", "Give it if the normal instances are not the commonest ones."),
          main(
              "rejected-share",
              "Lower it for fewer false alarms, and raise it to miss fewer anomalies."),
          main(
              "kernel",
              "Keep gaussian unless the normal instances form one round cloud, which linear describes."),
          main(
              "weka-kernel",
              "Use one only if no built-in kernel will do, since it is much slower."),
          main("degree", "Raise it for a boundary with more bends."),
          main(
              "sigma",
              "Lower it to follow the normal instances more tightly, and raise it for a smoother boundary."),
          baseLearner(
              "weak-learner",
              "Choose linear for an equation that you can read, or weka to boost a classifier of your own choice."),
          baseLearner("weka-classifier", "It is much slower than the built-in trees."),
          baseLearner(
              "min-leaf-weight",
              "Raise it if the model does much better on the training data than on new data."),
          baseLearner("l2", "Raise it for more cautious trees when there are few instances."),
          baseLearner(
              "min-gain",
              "Raise it for smaller trees, and set it to 0 to let every tree reach its full depth."),
          baseLearner(
              "column-share",
              "Raise it if only a few of many attributes matter, and lower it if many say the same thing."),
          baseLearner(
              "random-cuts",
              "Lower it if the class changes sharply at exact values, such as a legal limit."),
          baseLearner("bins", "Lower it for coarser, slightly quicker trees."),
          data(
              DesignOptions.GROUP,
              "Give it whenever one person, site or device has several instances."),
          data(
              DesignOptions.TIME,
              "Give it whenever the model is to predict later instances from earlier ones."),
          data(DesignOptions.WEIGHTS, "Choose sampling for the weights of a survey."),
          data(
              "increasing",
              "Use it where you know the direction, such as a price that cannot fall with size."),
          data(
              "decreasing",
              "Use it where you know the direction, such as a price that cannot rise with age."),
          data("positive", "Name it whenever you use one of those two."),
          advanced("calibration", "Leave it on if you rely on the prediction intervals."),
          advanced("smoothing", "Lower it for sharper quantiles when there are many instances."),
          advanced("step-size", "Change it only to compare the methods."),
          advanced("multi-class", "Try the other choice if the classes are hard to tell apart."),
          advanced("emphasis", "Change it only to compare with the paper."),
          advanced(
              "row-share",
              "Lower it for noisy data, and set it to 1 to use every instance in every round."),
          advanced("patience", "Raise it if the fit seems to stop too soon."),
          advanced("tolerance", "Set it to end a long fit that has early stopping off."),
          advanced("ridge", "Raise it if there are few instances for the number of attributes."),
          advanced("power", "Keep it at 0 unless you know that the effects add."),
          advanced("C", "Lower it if some of the training instances may be anomalies themselves."),
          advanced(
              "scaling",
              "Choose none only if all attributes have the same unit and their sizes should count."),
          advanced("solver", "Change it only to compare with the paper."),
          advanced("seed", "Change it to see how much the results owe to chance."),
          advanced(
              "threads", "Set it to 1 when several fits run at once, as in the Experimenter."));

  /** Orders the names of options as the dialog lists them. Those without a guide come last. */
  public static final Comparator<String> ORDER =
      Comparator.comparingInt(option -> of(option).map(ALL::indexOf).orElse(ALL.size()));

  public static Optional<OptionGuide> of(String option) {
    return ALL.stream().filter(guide -> guide.option.equals(option)).findFirst();
  }

  private static OptionGuide main(String option, String advice) {
    return new OptionGuide(option, Page.MAIN, advice);
  }

  private static OptionGuide baseLearner(String option, String advice) {
    return new OptionGuide(option, Page.BASE_LEARNER, advice);
  }

  private static OptionGuide data(String option, String advice) {
    return new OptionGuide(option, Page.DATA, advice);
  }

  private static OptionGuide advanced(String option, String advice) {
    return new OptionGuide(option, Page.ADVANCED, advice);
  }
}
