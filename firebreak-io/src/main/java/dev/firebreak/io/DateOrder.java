package dev.firebreak.io;

/** Which comes first in a date such as 02/03/2024. */
public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY,

    /**
     * The year comes first, and may have two digits: 24-03-01 is the first of March.
     *
     * @since 0.3.0
     */
    YMD
}
