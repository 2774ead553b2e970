package dev.firebreak.io.internal.read;

import dev.firebreak.internal.build.Stays;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table of stays or visits, before their times are settled.
 *
 * @param times null if it has none
 * @param datesAlone whether a stay includes its last day
 * @param endColumn how an option names the column of the ends; empty if there is none
 */
public record StayTable(Stays stays, @Nullable RowTimes times, boolean datesAlone, String endColumn) {}
