package org.jelboost.cli.internal.compute;

import java.util.List;
import org.jelboost.cli.internal.output.Report;

/**
 * How well some learners predict rows that they have not seen.
 *
 * @param scores each learner's, with the positive class and order named; empty for a numeric target
 */
public record Evaluation(Plan plan, List<Trial> trials, List<NamedScores> scores, Report report) {}
