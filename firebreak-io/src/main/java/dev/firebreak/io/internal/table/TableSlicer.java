package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import java.io.IOException;

/** Opens edge tables for a reader that works on slices of them, as Spark's executors do. */
public interface TableSlicer {
    /** Decodes a source. JSON records become a table. */
    DecodedText text(ByteSource source) throws IOException;

    /** Finds how the rows of a table are written. */
    SlicedTable.Shape shape(DecodedText text) throws IOException;

    /** Works out the layout of a table. */
    SlicedTable sliced(DecodedText text) throws IOException;
}
