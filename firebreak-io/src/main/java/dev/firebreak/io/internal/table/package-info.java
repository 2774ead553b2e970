/** Readers for tables: edge tables, contact lists, matrices, adjacency lists and node tables. Internal: it may change in any release. */
@NullMarked
package dev.firebreak.io.internal.table;

import org.jspecify.annotations.NullMarked;
