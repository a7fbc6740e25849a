package org.jelboost.cli.internal.compute;

import java.util.List;
import java.util.Optional;
import org.jelboost.evaluation.NamedScores;

/**
 * The scores of each model on the same rows.
 *
 * @param name the rows' value of {@code --by}; empty if they are all the rows
 */
public record ScoreGroup(Optional<String> name, List<NamedScores> models) {}
