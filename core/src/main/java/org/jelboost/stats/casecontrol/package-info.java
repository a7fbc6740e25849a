/** Tests on samples that were drawn separately from cases and from controls. */
@NullMarked
package org.jelboost.stats.casecontrol;

import org.jspecify.annotations.NullMarked;
