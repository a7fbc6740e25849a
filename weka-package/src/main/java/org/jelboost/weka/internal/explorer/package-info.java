/**
 * The Explorer's ROC window and its tab that compares classifiers. Weka finds the two public
 * classes through the package's props files. They are not an API.
 */
@NullMarked
package org.jelboost.weka.internal.explorer;

import org.jspecify.annotations.NullMarked;
