/** The HTML page of {@code --report}: which plots suit which results, and how they are laid out. */
@NullMarked
package org.jelboost.cli.internal.page;

import org.jspecify.annotations.NullMarked;
