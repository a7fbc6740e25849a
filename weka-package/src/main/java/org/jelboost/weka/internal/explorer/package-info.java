/**
 * The Explorer's ROC window and its tab that compares classifiers. Weka finds the two public
 * classes through the package's props files; they are not meant to be called.
 */
@NullMarked
package org.jelboost.weka.internal.explorer;

import org.jspecify.annotations.NullMarked;
