/** The flat results that every command yields, and their forms as text and as JSON. */
@NullMarked
package org.jelboost.cli.internal.output;

import org.jspecify.annotations.NullMarked;
