package org.jelboost.internal.holdout;

/** The rows from which a model learns, and those that judge it. Some rows may be in neither. */
@SuppressWarnings("ArrayRecordComponent") // A short-lived carrier that is never compared.
public record Fold(int[] training, int[] heldOut) {}
