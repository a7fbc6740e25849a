/** Studies of L-SVDD and of label confidence, the two methods that work on distances. */
@NullMarked
package org.jelboost.benchmarks.svdd;

import org.jspecify.annotations.NullMarked;
