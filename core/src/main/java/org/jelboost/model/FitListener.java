package org.jelboost.model;

/** Hears of a fit's progress, on the thread that runs the fit. */
@FunctionalInterface
public interface FitListener {
  /** Ignores all progress. */
  FitListener NONE = (step, maxSteps) -> {};

  /** Called after each step, counted from 1. The fit may end before {@code maxSteps}. */
  void stepDone(int step, int maxSteps);
}
