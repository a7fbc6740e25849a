/** What every part of jelboost shares: the exception that reports unusable input. */
@NullMarked
package org.jelboost;

import org.jspecify.annotations.NullMarked;
