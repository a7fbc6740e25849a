/** LIBSVM text and Weka's predictions. */
@NullMarked
package org.jelboost.formats.internal.text;

import org.jspecify.annotations.NullMarked;
