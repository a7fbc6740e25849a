/**
 * What the formats share. The reader finds them as services, and each loads its libraries only when
 * it is given a file to read.
 */
@NullMarked
package org.jelboost.formats.internal;

import org.jspecify.annotations.NullMarked;
