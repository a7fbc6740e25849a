/** jelboost and other libraries behind one interface, so that studies treat them alike. */
@NullMarked
package org.jelboost.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
