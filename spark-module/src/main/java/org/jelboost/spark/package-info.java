/**
 * jelboost on DataFrames: {@link org.jelboost.spark.FrameScores} and {@link
 * org.jelboost.spark.FrameMeans} for intervals, estimators for Spark ML, and {@link
 * org.jelboost.spark.JelboostModel} for scoring.
 */
@NullMarked
package org.jelboost.spark;

import org.jspecify.annotations.NullMarked;
