/**
 * What the classifiers and the filter share. Not an API, with two exceptions: the public methods
 * that Weka classes inherit from the adapters, which {@code .ci/api-check} covers, and the names of
 * the classes and fields that saved models hold.
 */
@NullMarked
package org.jelboost.weka.internal;

import org.jspecify.annotations.NullMarked;
