package org.jelboost.svdd;

/** A solver's result. */
final class Sphere {
  final Centre centre;
  final double squaredRadius;

  /** 1 / 2C. A support vector of weight w lies outside the sphere by ridge · α / w. */
  final double ridge;

  /** The squared distance of each training point from the centre. */
  final double[] scores;

  final Effort effort;

  /** How many steps a solver took, and whether they reached its tolerance. */
  record Effort(int iterations, boolean converged) {}

  Sphere(Centre centre, double squaredRadius, double ridge, double[] scores, Effort effort) {
    this.centre = centre;
    this.squaredRadius = squaredRadius;
    this.ridge = ridge;
    this.scores = scores;
    this.effort = effort;
  }
}
