/**
 * The learners as Tribuo trainers and models, and evaluators that give intervals for any Tribuo
 * model. Everything here translates; the mathematics is in jelboost's core.
 */
@NullMarked
package org.jelboost.tribuo;

import org.jspecify.annotations.NullMarked;
