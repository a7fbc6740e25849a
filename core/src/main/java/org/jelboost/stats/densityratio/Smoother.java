package org.jelboost.stats.densityratio;

/** Makes the local fits of one cohort. Each starts from the constant fit, so none needs another. */
final class Smoother {
  /** One row's worth, as is usual for standardised covariates. */
  static final double USUAL_RIDGE = 1;

  final Cohort cohort;
  final LocalFit constant;
  private final Options options;

  Smoother(Cohort cohort, Options options) {
    this.cohort = cohort;
    this.options = options;
    Window whole = Window.whole(cohort, options.power());
    double[] zero = new double[cohort.width()];
    Window.Solution solution = whole.maximise(zero, options.ridge());
    constant =
        solution.converged()
            ? new LocalFit(whole, solution, options.ridge(), false)
            : ridged(whole, zero);
  }

  /** The fit at a standardised index. One without a maximum is widened once, and then ridged. */
  LocalFit at(double centre, double bandwidth) {
    Window window = Window.around(cohort, centre, bandwidth, options.power());
    Window.Solution solution = window.maximise(constant.xi(), constant.ridge());
    if (solution.converged()) {
      boolean strained = constant.strained() || window.bandwidth > bandwidth;
      return new LocalFit(window, solution, constant.ridge(), strained);
    }
    Window wider = Window.around(cohort, centre, 2 * window.bandwidth, options.power());
    solution = wider.maximise(constant.xi(), constant.ridge());
    return solution.converged()
        ? new LocalFit(wider, solution, constant.ridge(), true)
        : ridged(wider, constant.xi());
  }

  private LocalFit ridged(Window window, double[] start) {
    double ridge = Math.max(USUAL_RIDGE, options.ridge());
    return new LocalFit(window, window.maximise(start, ridge), ridge, true);
  }
}
