package dev.firebreak.io.internal.text;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.text.Words;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of an input, unpacked, which can be read more than once. A pipe is first copied to a temporary file. */
public final class ByteSource implements Closeable {
    private static final int BUFFER = 1 << 16;
    /** As in a gzipped table in a zip; more would be a file made to unpack for ever. */
    private static final int MOST_LAYERS = 3;

    private final List<Closeable> resources = new ArrayList<>();
    private final List<String> packing = new ArrayList<>();
    private Opener opener;
    private long packedSize;
    private boolean namedLikeR;
    private boolean replaced;
    private @Nullable Path plainFile;
    private @Nullable ZipArchive workbook;
    private @Nullable NetworkBundle bundle;
    private @Nullable ByteSource nodeTable;

    /** Opens the bytes anew. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    /** Writes bytes. */
    @FunctionalInterface
    public interface Filler {
        void fill(OutputStream out) throws IOException;
    }

    public ByteSource() {
        opener = InputStream::nullInputStream;
    }

    /** Points this source at a file. */
    public void load(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            loadFolder(file);
            return;
        }
        namedLikeR = file.toString().matches("(?is).*\\.(rda|rds|rdata)");
        if (!Files.isRegularFile(file)) {
            try (InputStream pipe = Files.newInputStream(file)) {
                load(pipe);
            }
            return;
        }
        packedSize = Files.size(file);
        use(file);
        unpack();
    }

    private void loadFolder(Path folder) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.list(folder)) {
            names = files.map(file -> file.getFileName().toString()).sorted().toList();
        }
        NetworkBundle found = NetworkBundle.among(names)
                .filter(each -> each.nodes() != null
                        && Files.isRegularFile(folder.resolve(each.links()))
                        && Files.isRegularFile(folder.resolve(each.nodes())))
                .orElseThrow(
                        () -> new FileFault(
                                "this is a folder, but not one with just a table of links and one of nodes, such as edges.csv and nodes.csv; give the network file inside it"));
        load(folder.resolve(found.links()));
        addNodeTable(found).load(folder.resolve(requireNonNull(found.nodes())));
    }

    private ByteSource addNodeTable(NetworkBundle found) {
        bundle = found;
        nodeTable = new ByteSource();
        resources.add(nodeTable);
        return nodeTable;
    }

    /** Points this source at a copy of a stream. */
    public void load(InputStream stream) throws IOException {
        packedSize = Files.size(replace(stream::transferTo));
        unpack();
    }

    /** Points this source at a file of this size on another file system. */
    public void load(Opener file, long size) throws IOException {
        opener = file;
        packedSize = size;
        unpack();
    }

    /** Returns plain text as it is, which may be the middle of a file. There is nothing to close. */
    public static ByteSource plain(Opener text) {
        ByteSource source = new ByteSource();
        source.opener = text;
        return source;
    }

    /** Replaces the bytes by newly written ones, and returns the temporary file that holds them. */
    public Path replace(Filler filler) throws IOException {
        Path copy = Files.createTempFile("firebreak", ".tmp");
        Closeable removal = TemporaryFiles.removal(copy);
        resources.add(removal);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy), BUFFER)) {
            filler.fill(out);
        }
        use(copy);
        replaced = true;
        return copy;
    }

    private void use(Path file) {
        plainFile = file;
        opener = () -> Files.newInputStream(file);
    }

    private void unpack() throws IOException {
        while (workbook == null) {
            String head;
            try (InputStream in = open()) {
                head = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
            }
            Opener packed = opener;
            if (head.startsWith("\u001f\u008b")) {
                addLayer("gzip", () -> new GzipMembers(packed.open()));
            } else if (head.startsWith("BZh") && (head.startsWith("1AY&SY", 4) || head.startsWith("\u0017rE8P", 4))) {
                addLayer(
                        "bzip2",
                        () -> new BZip2CompressorInputStream(new BufferedInputStream(packed.open(), BUFFER), true));
            } else if (head.startsWith("PK\3\4") || head.startsWith("PK\5\6")) {
                unzip(
                        plainFile != null
                                ? plainFile
                                : replace(out -> {
                                    try (InputStream in = packed.open()) {
                                        in.transferTo(out);
                                    }
                                }));
            } else {
                FileSignatures.refuseMistakes(head, namedLikeR);
                return;
            }
        }
    }

    private void addLayer(String name, Opener unpacked) {
        if (packing.size() == MOST_LAYERS) {
            throw new FileFault(
                    "it is packed more often than the limit of " + MOST_LAYERS + " times; unpack it yourself");
        }
        packing.add(name);
        plainFile = null;
        opener = () -> new Limited(unpacked.open(), packedSize);
    }

    private void unzip(Path file) throws IOException {
        ZipArchive zip = new ZipArchive(file);
        resources.add(zip);
        if (zip.names().contains("xl/workbook.xml")) {
            // The sizes that a zip declares can lie, so they are measured.
            long unpacked = 0;
            for (String name : zip.names()) {
                try (InputStream in = new Limited(zip.open(name), packedSize)) {
                    unpacked += in.transferTo(OutputStream.nullOutputStream());
                }
                FileLimits.checkExpansion(unpacked, packedSize);
            }
            workbook = zip;
            return;
        }
        if (zip.names().contains("mimetype") || zip.names().contains("[Content_Types].xml")) {
            throw new FileFault(
                    "this is an office document, but not an .xlsx workbook; save the table as .xlsx or CSV");
        }
        NetworkBundle found = NetworkBundle.among(zip.names())
                .orElseThrow(() -> new FileFault("this zip archive holds "
                        + Words.count(zip.names().size(), "file") + " (" + Words.quoteSome(zip.names())
                        + "), not one, nor a table of links and one of nodes; unpack it and give the network file"));
        addLayer("zip", () -> zip.open(found.links()));
        String nodes = found.nodes();
        if (nodes != null) {
            ByteSource table = addNodeTable(found);
            // A bundle within a bundle must run into the limit on layers too.
            table.packing.addAll(packing);
            table.load(() -> new Limited(zip.open(nodes), packedSize), packedSize);
        }
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** Returns whether its bytes have been replaced by others. */
    public boolean wasConverted() {
        return replaced;
    }

    /** Returns the layers of compression, outermost first. */
    public List<String> packing() {
        return packing;
    }

    /** Returns the names of the two tables, if this is a folder or an archive with one of links and one of nodes. */
    public @Nullable NetworkBundle bundle() {
        return bundle;
    }

    /** Returns the table of nodes in that case. */
    public @Nullable ByteSource nodeTable() {
        return nodeTable;
    }

    /** Returns the archive, if it is an Excel workbook. */
    public @Nullable ZipArchive workbook() {
        return workbook;
    }

    @Override
    public void close() throws IOException {
        for (int index = resources.size() - 1; index >= 0; index--) {
            resources.get(index).close();
        }
    }

    private static final class Limited extends FilterInputStream {
        private final long packedSize;
        private long unpacked;

        Limited(InputStream in, long packedSize) {
            super(in);
            this.packedSize = packedSize;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            unpacked += Math.max(0, count);
            FileLimits.checkExpansion(unpacked, packedSize);
            return count;
        }
    }
}
