/** Writes core's boosted models as ONNX graphs. Not part of the API. */
@NullMarked
package org.jelboost.tribuo.internal.onnx;

import org.jspecify.annotations.NullMarked;
