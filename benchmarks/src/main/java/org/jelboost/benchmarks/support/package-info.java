/** What the studies share: tables, timing and data. */
@NullMarked
package org.jelboost.benchmarks.support;

import org.jspecify.annotations.NullMarked;
