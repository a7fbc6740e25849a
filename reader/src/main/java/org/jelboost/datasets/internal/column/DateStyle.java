package org.jelboost.datasets.internal.column;

import org.jelboost.datasets.internal.DayOrder;

/**
 * How a column of dates was written.
 *
 * @param pattern the one that an ARFF file declared; otherwise empty
 * @param hasZones whether some time had a zone other than UTC
 * @param hasWords whether words were read as missing
 */
record DateStyle(
    DayOrder order, String pattern, boolean isTimeOnly, boolean hasZones, boolean hasWords) {}
