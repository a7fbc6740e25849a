/** Parquet files, and folders of them. */
@NullMarked
package org.jelboost.formats.internal.parquet;

import org.jspecify.annotations.NullMarked;
