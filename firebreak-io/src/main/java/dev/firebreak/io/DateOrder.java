package dev.firebreak.io;

/** Which comes first in a date such as 02/03/2024. */
public enum DateOrder {
    /** Day, month, year. */
    DMY,
    /** Month, day, year. */
    MDY
}
