package org.jelboost.boost;

/** A range that is meant to hold a row's target with a stated probability. */
public record PredictionInterval(double lower, double upper) {}
