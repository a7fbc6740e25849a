/** Turns the files and names on a command line into tables, and decides what their target is. */
@NullMarked
package org.jelboost.cli.internal.input;

import org.jspecify.annotations.NullMarked;
