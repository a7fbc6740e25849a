/** Which columns changed between two tables, by how much, and whether chance explains it. */
@NullMarked
package org.jelboost.stats.drift;

import org.jspecify.annotations.NullMarked;
