package org.jelboost.internal.ensemble;

import java.util.Arrays;
import java.util.List;
import org.jelboost.internal.format.ModelKind;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.loss.Link;
import org.jelboost.model.SavedModel;

/**
 * Everything in a boosted classifier.
 *
 * @param learner the learner and its settings, for display
 * @param levels the target's levels that had training rows, sorted by name. The link's classes are
 *     these, so with two of them the one output scores the second.
 */
public record ClassifierParts(String learner, Ensemble ensemble, Link link, List<Integer> levels) {
  private static final List<Link> LINKS_BY_CODE = List.of(Link.PROBIT, Link.HALF_LOGIT);

  public static ClassifierParts load(SavedModel saved) {
    ModelReader in = ModelReader.of(saved, ModelKind.BOOSTED_CLASSIFIER);
    String learner = in.readText();
    Ensemble ensemble = EnsembleFormat.read(in);
    int link = in.readInt();
    List<Integer> levels = Arrays.stream(in.readInts()).boxed().toList();
    in.finish();
    int declared = ensemble.schema().target().levels().size();
    in.check(link >= 0 && link < LINKS_BY_CODE.size(), "its link is unknown");
    in.check(
        levels.stream().filter(level -> level >= 0 && level < declared).distinct().count()
                == levels.size()
            && ensemble.outputs().size() == Link.outputsFor(levels.size()),
        "its classes do not match its scores");
    return new ClassifierParts(learner, ensemble, LINKS_BY_CODE.get(link), levels);
  }

  public SavedModel save() {
    ModelWriter out = new ModelWriter(ModelKind.BOOSTED_CLASSIFIER);
    out.writeText(learner);
    EnsembleFormat.write(ensemble, out);
    out.writeInt(LINKS_BY_CODE.indexOf(link));
    out.writeInts(levels.stream().mapToInt(Integer::intValue).toArray());
    return out.finish();
  }

  /** The name of the class that an output scores against the rest. */
  public String classOf(int output) {
    return ensemble.schema().target().levels().get(levels.get(levels.size() == 2 ? 1 : output));
  }
}
