/** What each command works out, as plain objects. Nothing here parses arguments or prints. */
@NullMarked
package org.jelboost.cli.internal.compute;

import org.jspecify.annotations.NullMarked;
