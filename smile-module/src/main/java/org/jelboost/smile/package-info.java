/**
 * The learners as classifiers and regressions of SMILE 3, and SMILE's validation results as the
 * input of ROC intervals. Everything here translates; settings and mathematics are in jelboost's
 * core.
 */
@NullMarked
package org.jelboost.smile;

import org.jspecify.annotations.NullMarked;
