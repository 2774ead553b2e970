package dev.firebreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.formats.JsonRecords;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.io.internal.table.TableSlicer;
import dev.firebreak.io.internal.table.Tables;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import java.io.IOException;

/** Opens tables for slicing as some options say. */
record OptionsSlicer(ReadOptions options) implements TableSlicer {
    @Override
    public DecodedText text(ByteSource source) throws IOException {
        if (source.workbook() != null) {
            throw SlicedTable.unsliceable("xlsx");
        }
        if (source.bundle() != null) {
            throw SlicedTable.unsliceable("a table of links with one of nodes");
        }
        DecodedText text = new DecodedText(source, options.encoding());
        if (Pipeline.formatOf(text, options) != Format.JSON_LINES) {
            return text;
        }
        JsonRecords.convert(source, text);
        return new DecodedText(source, UTF_8);
    }

    @Override
    public SlicedTable.Shape shape(DecodedText text) throws IOException {
        return SlicedTable.Shape.of(text, options.settings(false));
    }

    @Override
    public SlicedTable sliced(DecodedText text) throws IOException {
        if (options.attributes() != null || options.sheet() != null) {
            throw new FileFault(
                    "executors read only the links; leave --attributes and --sheet out, or run without Spark");
        }
        if (options.settings(false).layer() != null) {
            throw new FileFault(
                    "executors do not read layers; read the network with Networks.read, or leave --layer out");
        }
        if (options.keepsTimes()) {
            throw new FileFault(
                    "executors do not read times; read the network with Networks.read, or leave out the window and the spells");
        }
        if (options.needsOneMachine()) {
            throw new FileFault(
                    "executors read neither stays nor --where; read the network with Networks.read, or leave those options out");
        }
        Format format = Pipeline.formatOf(text, options);
        Tables.Kind kind = format == null
                ? null
                : switch (format) {
                    case EDGES, CSV, JSON_LINES -> Tables.Kind.EDGES;
                    case CONTACTS -> Tables.Kind.CONTACTS;
                    default -> throw SlicedTable.unsliceable(Words.key(format));
                };
        return new SlicedTable(text, kind, options.settings(false));
    }
}
