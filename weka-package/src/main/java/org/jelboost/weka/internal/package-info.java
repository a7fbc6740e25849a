/**
 * What the classifiers and the filter share. Not part of the API, though saved models name some of
 * these classes and their fields.
 */
@NullMarked
package org.jelboost.weka.internal;

import org.jspecify.annotations.NullMarked;
