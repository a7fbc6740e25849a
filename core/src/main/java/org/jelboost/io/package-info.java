/** Saves models to files and loads them, whatever their kind. */
@NullMarked
package org.jelboost.io;

import org.jspecify.annotations.NullMarked;
