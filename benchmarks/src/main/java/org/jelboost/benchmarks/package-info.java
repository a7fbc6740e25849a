/** The command that runs the studies; each kind of study has a package below this one. */
@NullMarked
package org.jelboost.benchmarks;

import org.jspecify.annotations.NullMarked;
