package org.jelboost.cli.internal.compute;

import org.jelboost.roc.Scores;

/** A model's scores under the name that results give it. */
public record NamedScores(String model, Scores scores) {}
