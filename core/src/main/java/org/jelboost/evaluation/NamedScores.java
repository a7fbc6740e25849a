package org.jelboost.evaluation;

import org.jelboost.roc.Scores;

/** A model's scores under the name that measurements give it. */
public record NamedScores(String model, Scores scores) {}
