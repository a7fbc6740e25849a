package savedmodels;

import static savedmodels.Sample.NUMBER;
import static savedmodels.Sample.THREE_CLASSES;
import static savedmodels.Sample.TWO_CLASSES;

import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jelboost.model.Model;
import org.jelboost.weka.QuantilePredictor;
import org.jelboost.weka.WekaData;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.AttributeEvaluator;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.misc.LSVDD;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionHandler;
import weka.core.SelectedTag;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.filters.Filter;

/** Weka's model files of every classifier, the filter and the attribute evaluators. */
final class WekaModels {
  private static final Pattern FLAG = Pattern.compile("-[A-Za-z][\\w-]*");
  private static final Format<Object> FILE =
      new Format<>(
          "model",
          (scheme, file) -> SerializationHelper.write(file.toString(), scheme),
          file -> SerializationHelper.read(file.toString()));

  /** Every option of a booster of trees, none at its default. */
  private static final String TREES =
      " -S 7 -threads 1 -I 12 -H 0.3 -early-stopping true -patience 4 -tolerance 1e-9 -depth 3"
          + " -l2 2 -min-leaf-weight 2 -bins 40 -column-share 0.9 -row-share 0.8 -min-gain 0.5"
          + " -random-cuts 0.25";

  private static final String PUBLISHED = " -preset published";
  private static final String HOSTED = " -I 5 -W weka.classifiers.trees.REPTree -- -L 2";
  private static final String FILTER = "weka.filters.supervised.attribute.AddLabelConfidence";

  private final Check check;

  private WekaModels(Check check) {
    this.check = check;
  }

  public static void main(String[] arguments) throws Exception {
    WekaModels models = new WekaModels(new Check(arguments));
    models.classifiers();
    models.others();
    models.check.exit("Weka");
  }

  private void classifiers() throws Exception {
    add("probit", "meta.ProbitBoost" + TREES, TWO_CLASSES);
    add("probit-published", "meta.ProbitBoost -weak-learner linear" + PUBLISHED, THREE_CLASSES);
    add("probit-hosted", "meta.ProbitBoost" + HOSTED, TWO_CLASSES);
    add(
        "gradient-probit",
        "meta.GradientProbitBoost -I 20 -step-size line-search -multi-class joint",
        THREE_CLASSES);
    add("gradient-probit-published", "meta.GradientProbitBoost" + PUBLISHED, TWO_CLASSES);
    add("cb-adaboost", "meta.CbAdaBoost -I 20 -neighbours 7 -noise-rate 0.1", THREE_CLASSES);
    add("cb-adaboost-published", "meta.CbAdaBoost -emphasis resampling" + PUBLISHED, TWO_CLASSES);
    add("cb-adaboost-hosted", "meta.CbAdaBoost" + HOSTED, TWO_CLASSES);
    add(
        "cb-adaboost-filtered",
        "meta.FilteredClassifier -F \"%s -attribute-name trust\"".formatted(FILTER)
            + " -W weka.classifiers.meta.CbAdaBoost -- -I 10 -confidence-attribute trust",
        TWO_CLASSES);
    add(
        "density-ratio",
        "functions.DensityRatio -index x -bandwidth 2 -ridge 0.5 -power 0.5",
        TWO_CLASSES);
    add("density-ratio-published", "functions.DensityRatio -index x" + PUBLISHED, TWO_CLASSES);
    add("quantile", "meta.QuantileBoost -quantiles 0.2,0.6,0.8 -smoothing 0.2" + TREES, NUMBER);
    add("quantile-published", "meta.QuantileBoost -calibration true" + PUBLISHED, NUMBER);
    add("quantile-hosted", "meta.QuantileBoost" + HOSTED, NUMBER);
    add("linear-quantile", "functions.LinearQuantile", NUMBER);
    add("linear-quantile-published", "functions.LinearQuantile -I 50" + PUBLISHED, NUMBER);
    add("svdd", "misc.LSVDD -normal yes -rejected-share 0.2 -sigma 2", TWO_CLASSES);
    add("svdd-published", "misc.LSVDD -kernel polynomial -degree 3 -C 2" + PUBLISHED, TWO_CLASSES);
    add("svdd-hosted", "misc.LSVDD -K weka.classifiers.functions.supportVector.Puk", TWO_CLASSES);
  }

  private void others() throws Exception {
    addScheme("label-confidence", FILTER + " -neighbours 7 -noise-rate 0.1 -S 3", THREE_CLASSES);
    addScheme("label-confidence-published", FILTER + PUBLISHED, TWO_CLASSES);
    String evaluators = "weka.attributeSelection.";
    addScheme("gini", evaluators + "GiniCorrelationAttributeEval -level 0.9", THREE_CLASSES);
    addScheme("rank", evaluators + "RankCorrelationAttributeEval -correlation kendall", NUMBER);
  }

  private void add(String name, String command, Sample sample) throws Exception {
    addScheme(name, "weka.classifiers." + command, sample);
  }

  private void addScheme(String name, String command, Sample sample) throws Exception {
    Instances training = WekaData.toInstances(sample.training());
    check.add(
        name,
        () -> build(make(command), training),
        List.of(FILE),
        (scheme, facts) -> describe(scheme, sample, facts));
    // The Explorer and the Experimenter also save a scheme that has not been built.
    check.add(
        name + "-unbuilt",
        () -> make(command),
        List.of(FILE),
        (scheme, facts) -> {
          describeSettings(scheme, facts);
          facts.put("builds as", build(scheme, training).getClass().getName());
        });
  }

  /** Weka's own way to read a command would search all its packages for the name. */
  private static Object make(String command) throws Exception {
    String[] words = Utils.splitOptions(command);
    OptionHandler scheme = (OptionHandler) Class.forName(words[0]).getConstructor().newInstance();
    words[0] = "";
    scheme.setOptions(words);
    Utils.checkForRemainingOptions(words);
    return scheme;
  }

  private static Object build(Object scheme, Instances data) throws Exception {
    if (scheme instanceof Classifier classifier) {
      classifier.buildClassifier(data);
    } else if (scheme instanceof Filter filter) {
      filter.setInputFormat(data);
      Filter.useFilter(data, filter);
    } else {
      ((ASEvaluation) scheme).buildEvaluator(data);
    }
    return scheme;
  }

  private static void describe(Object scheme, Sample sample, Facts facts) throws Exception {
    describeSettings(scheme, facts);
    Instances probes = WekaData.toInstances(sample.probes());
    if (scheme instanceof Classifier classifier) {
      for (int row = 0; row < probes.size(); row++) {
        describe(classifier, probes.get(row), facts.below("instance " + row));
      }
      Object ours = scheme instanceof FilteredClassifier outer ? outer.getClassifier() : scheme;
      // The classifiers inherit core() from a class that a program may not name.
      Model core = (Model) ours.getClass().getMethod("core").invoke(ours);
      ModelFacts.describe(core, sample.probes(), facts.below("core"));
      if (ours instanceof AdditionalMeasureProducer producer) {
        for (String measure : Collections.list(producer.enumerateMeasures())) {
          facts.put(measure, producer.getMeasure(measure));
        }
      }
    } else if (scheme instanceof Filter filter) {
      Instances output = Filter.useFilter(probes, filter);
      facts.put("header", new Instances(output, 0).toString().replaceFirst("@relation.*", ""));
      facts.put("output", output.stream().map(Instance::toDoubleArray).toList());
    } else {
      for (int attribute = 0; attribute < probes.classIndex(); attribute++) {
        facts.put("merit " + attribute, ((AttributeEvaluator) scheme).evaluateAttribute(attribute));
      }
    }
  }

  private static void describe(Classifier classifier, Instance row, Facts facts) throws Exception {
    facts.put("prediction", classifier.classifyInstance(row));
    facts.put("distribution", classifier.distributionForInstance(row));
    if (classifier instanceof QuantilePredictor predictor) {
      facts.put("quantiles", predictor.predictQuantiles(row));
      if (predictor.quantileLevels().size() > 1) {
        facts.put("interval", predictor.predictIntervals(row, 0.9));
      }
    } else if (classifier instanceof LSVDD detector) {
      facts.put("score", detector.anomalyScore(row));
    }
  }

  /** Each option of the command line and each property of the dialog, as a fact of its own. */
  private static void describeSettings(Object scheme, Facts facts) throws Exception {
    facts.put("class", scheme.getClass().getName());
    if (scheme instanceof FilteredClassifier outer) {
      describeSettings(outer.getFilter(), facts.below("filter"));
      describeSettings(outer.getClassifier(), facts.below("classifier"));
      return;
    }
    String[] words = ((OptionHandler) scheme).getOptions();
    Facts options = facts.below("options");
    for (int i = 0; i < words.length; i++) {
      if (words[i].equals("--")) {
        options = options.below("--");
      } else if (FLAG.matcher(words[i]).matches()) {
        boolean hasValue = i + 1 < words.length && !FLAG.matcher(words[i + 1]).matches();
        options.put(words[i], hasValue ? words[i + 1] : "set");
      }
    }
    for (PropertyDescriptor property :
        Introspector.getBeanInfo(scheme.getClass()).getPropertyDescriptors()) {
      if (property.getReadMethod() != null && property.getWriteMethod() != null) {
        facts
            .below("properties")
            .put(property.getName(), shown(property.getReadMethod().invoke(scheme)));
      }
    }
  }

  private static Object shown(Object value) {
    if (value instanceof SelectedTag choice) {
      return choice.getSelectedTag().getReadable();
    }
    return value instanceof OptionHandler ? Utils.toCommandLine(value) : value;
  }
}
