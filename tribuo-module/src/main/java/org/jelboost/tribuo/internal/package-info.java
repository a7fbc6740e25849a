/** What Tribuo must reach by reflection. Not part of the API. */
@NullMarked
package org.jelboost.tribuo.internal;

import org.jspecify.annotations.NullMarked;
