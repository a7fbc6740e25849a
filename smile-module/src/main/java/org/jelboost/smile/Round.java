package org.jelboost.smile;

import org.jspecify.annotations.Nullable;
import smile.classification.Classifier;

/** One model's results on one test set. A hard classifier has no posteriori. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Round(Classifier<?> model, int[] truth, double @Nullable [][] posteriori) {}
