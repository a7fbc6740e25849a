/**
 * Anomaly detection by L-SVDD: a sphere around the normal rows in a kernel's feature space. Start
 * at {@link org.jelboost.svdd.Svdd}.
 */
@NullMarked
package org.jelboost.svdd;

import org.jspecify.annotations.NullMarked;
