/**
 * Each setting of each learner, stated once: name, type, range, help and presets. The help is a
 * constant, so that the hosts' annotations can quote it. Not public API.
 */
@NullMarked
package org.jelboost.internal.setting;

import org.jspecify.annotations.NullMarked;
