/**
 * The {@code jelboost} command. The classes here only parse arguments. They read data through
 * {@code internal.input}, name learners through {@code internal.learner}, get plain results from
 * {@code internal.compute} and print them through {@code internal.output}.
 */
@NullMarked
package org.jelboost.cli;

import org.jspecify.annotations.NullMarked;
