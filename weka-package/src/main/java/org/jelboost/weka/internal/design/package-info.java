/** Groups, time order and sampling weights among Weka's instances. */
@NullMarked
package org.jelboost.weka.internal.design;

import org.jspecify.annotations.NullMarked;
