/** Weka's dates, for both the public converters and the adapters. */
@NullMarked
package org.jelboost.weka.internal.dates;

import org.jspecify.annotations.NullMarked;
