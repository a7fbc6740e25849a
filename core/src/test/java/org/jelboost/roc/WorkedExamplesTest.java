package org.jelboost.roc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jelboost.roc.Examples.A;
import static org.jelboost.roc.Examples.B;
import static org.jelboost.roc.Examples.NEG_A;
import static org.jelboost.roc.Examples.NEG_B;
import static org.jelboost.roc.Examples.POS_A;
import static org.jelboost.roc.Examples.POS_B;
import static org.jelboost.roc.Examples.TOP_A;
import static org.jelboost.roc.Examples.TOP_B;
import static org.jelboost.roc.Examples.constant;

import java.util.Arrays;
import org.jelboost.el.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values come from a separate prototype of the same formulas. */
class WorkedExamplesTest {
  @ParameterizedTest(name = "{0} by {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AUC|WANG|0.84285714|0.07979675|0.66028113|0.97491613|0.5|11.48285850
          AUC|YANG|0.84285714|0.07979675|0.65864190|0.97570461|0.5|11.15947588
          AUC|BOUNDED|0.84285714|0.07979675|0.64262971|0.97491613|0.5|7.89469449
          AUC A-B|WANG|0.10357143|0.08174440|-0.04201931|0.27872281|0.0|1.83446188
          AUC A-B|GUARDED|0.10357143|0.08174440|-0.05664465|0.27667269|0.0|1.60532842
          AUC A-B|BOUNDED|0.10357143|0.08174440|-0.12925818|0.30974634|0.0|1.36240101
          VUS|WANG|0.67063492|0.09370365|0.45155420|0.83487548|0.5|2.49041511
          VUS|BOUNDED|0.67063492|0.09370365|0.45267844|0.83372915|0.5|2.50606462
          VUS A-B|WANG|0.08710317|0.08362838|-0.07744579|0.26275401|0.0|1.07250881
          VUS A-B|GUARDED|0.08710317|0.08362838|-0.07680543|0.25955419|0.0|1.07440200
          pAUC(0.3)|YANG|0.17228571|0.05637481|0.03548189|0.25950785|0.045|3.34600594
          pAUC(0.3)|BOUNDED|0.17228571|0.05637481|0.03611358|0.26708938|0.045|3.49120064
          pAUC(0.3) A-B|YANG|0.05292857|0.05502176|-0.06959816|0.15404163|0.0|0.72931046
          pAUC(0.3) A-B|GUARDED|0.05292857|0.05502176|-0.06501494|0.16076924|0.0|0.86110567
          ROC(0.3)|YANG|0.80947286|0.15039533|0.49264997|1.00000000|0.3|8.08045745
          ROC(0.3)|BOUNDED|0.80947286|0.15039533|0.46765181|1.00000000|0.3|7.85352749
          AUC, separated|WANG|1.00000000|0.00000000|1.00000000|1.00000000|0.9|Infinity
          AUC, separated|BOUNDED|1.00000000|0.00000000|0.81222947|1.00000000|0.9|1.98108283
          AUC, all tied|BOUNDED|0.50000000|0.00000000|0.40611473|0.59388527|0.6|4.11051312
          """)
  void matches(
      String quantity,
      IntervalMethod method,
      double value,
      double standardError,
      double lower,
      double upper,
      double hypothesis,
      double statistic) {
    Estimate estimate = compute(quantity, method);

    assertThat(estimate.method()).isEqualTo(method.toString());
    assertThat(
            new double[] {
              estimate.value(), estimate.standardError(), estimate.lower(), estimate.upper()
            })
        .containsExactly(new double[] {value, standardError, lower, upper}, within(1e-7));
    assertThat(estimate.statistic(hypothesis)).isCloseTo(statistic, within(1e-7));
  }

  private static Estimate compute(String quantity, IntervalMethod method) {
    Auc auc = Auc.withDefaults().withMethod(method);
    Vus vus = Vus.withDefaults().withMethod(method);
    PartialAuc partial = PartialAuc.upTo(0.3).withMethod(method);
    Scores threeA = Scores.ofClasses(NEG_A, POS_A, TOP_A);
    Scores threeB = Scores.ofClasses(NEG_B, POS_B, TOP_B);
    return switch (quantity) {
      case "AUC" -> auc.of(NEG_A, POS_A);
      case "AUC A-B" -> auc.difference(A, B, Pairing.PAIRED).estimate();
      case "VUS" -> vus.of(threeA);
      case "VUS A-B" -> vus.difference(threeA, threeB, Pairing.PAIRED).estimate();
      case "pAUC(0.3)" -> partial.of(A);
      case "pAUC(0.3) A-B" -> partial.difference(A, B, Pairing.PAIRED).estimate();
      case "ROC(0.3)" -> Sensitivity.at(0.3).withMethod(method).of(A);
      case "AUC, separated" -> auc.of(NEG_A, Arrays.stream(POS_A).map(x -> x + 10).toArray());
      case "AUC, all tied" -> auc.of(constant(14, 1), constant(10, 1));
      default -> throw new IllegalArgumentException(quantity);
    };
  }
}
