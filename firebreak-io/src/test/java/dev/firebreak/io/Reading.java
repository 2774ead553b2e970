package dev.firebreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.network.Network;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Reads texts as if they were files, and describes networks so that they can be compared. */
final class Reading {
    private Reading() {}

    static NetworkFile load(byte[] bytes, ReadOptions options) {
        return Networks.load(new ByteArrayInputStream(bytes), "input", options);
    }

    static Network read(String text, ReadOptions options) {
        return load(text.getBytes(UTF_8), options).network();
    }

    static Network read(String text) {
        return read(text, ReadOptions.defaults());
    }

    /** Returns the links, as a-b or a>b with any weight after a colon, and then the isolated nodes, all sorted. */
    static String describe(Network network) {
        Set<String> parts = new TreeSet<>();
        network.forEachLink((source, target, weight) -> {
            Stream<String> names = Stream.of(network.name(source), network.name(target));
            List<String> ends = (network.isDirected() ? names : names.sorted()).toList();
            parts.add(String.join(network.isDirected() ? ">" : "-", ends)
                    + (network.isWeighted() ? ":" + Numerals.format(weight) : ""));
        });
        IntStream.range(0, network.nodeCount())
                .filter(node -> network.degree(node) == 0)
                .forEach(node -> parts.add(network.name(node)));
        return String.join(" ", parts);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] zip(byte[] bytes, String... names) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(bytes);
            }
        }
        return packed.toByteArray();
    }

    /** Returns a workbook whose table starts at B3, below a title. */
    static byte[] workbook(Object[]... rows) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Contacts");
            sheet.value(0, 1, "Ward contacts");
            for (int row = 0; row < rows.length; row++) {
                for (int column = 0; column < rows[row].length; column++) {
                    if (rows[row][column] instanceof Number number) {
                        sheet.value(row + 2, column + 1, number);
                    } else {
                        sheet.value(row + 2, column + 1, (String) rows[row][column]);
                    }
                }
            }
        }
        return out.toByteArray();
    }
}
