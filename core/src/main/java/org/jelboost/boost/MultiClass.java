package org.jelboost.boost;

/** How Gradient ProbitBoost treats more than two classes. Either way p_j = Φ(f_j) / Σ Φ(f_k). */
public enum MultiClass {
  /** Each class is fitted against the rest (Algorithm 5 of the paper). */
  ONE_AGAINST_REST,

  /** All classes ascend the likelihood of those probabilities together (Algorithm 4). */
  JOINT
}
