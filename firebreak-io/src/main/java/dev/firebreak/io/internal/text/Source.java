package dev.firebreak.io.internal.text;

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
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The bytes of an input, unpacked, which can be read more than once. A pipe is first copied to a temporary file. */
public final class Source implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final int MOST_LAYERS = 3;

    private final List<Closeable> resources = new ArrayList<>();
    private final List<String> packing = new ArrayList<>();
    private Opener opener;
    private long packedSize;
    private @Nullable Path plainFile;
    private @Nullable Path workbook;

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

    public Source() {
        opener = InputStream::nullInputStream;
    }

    /** Points this source at a file. */
    public void load(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new Fault("this is a folder; give the network file inside it");
        }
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
    public static Source plain(Opener text) {
        Source source = new Source();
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
                addLayer("gzip", () -> new GZIPInputStream(new BufferedInputStream(packed.open(), BUFFER), BUFFER));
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
                Signatures.refuseMistakes(head);
                return;
            }
        }
    }

    private void addLayer(String name, Opener unpacked) {
        if (packing.size() == MOST_LAYERS) {
            throw new Fault("it is packed more often than the limit of " + MOST_LAYERS + " times; unpack it yourself");
        }
        packing.add(name);
        plainFile = null;
        opener = () -> new Limited(unpacked.open(), packedSize);
    }

    private void unzip(Path file) throws IOException {
        ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        resources.add(zip);
        List<? extends ZipEntry> entries = entries(zip);
        if (zip.getEntry("xl/workbook.xml") != null) {
            // The sizes that a zip declares can lie, so they are measured before a library unpacks them.
            long unpacked = 0;
            for (ZipEntry entry : entries) {
                try (InputStream in = new Limited(verified(zip, entry), packedSize)) {
                    unpacked += in.transferTo(OutputStream.nullOutputStream());
                }
                FileLimits.checkExpansion(unpacked, packedSize);
            }
            workbook = file;
            return;
        }
        if (zip.getEntry("mimetype") != null || zip.getEntry("[Content_Types].xml") != null) {
            throw new Fault("this is an office document, but not an .xlsx workbook; save the table as .xlsx or CSV");
        }
        List<? extends ZipEntry> data = entries.size() == 1
                ? entries
                : entries.stream()
                        .filter(entry -> !entry.getName().matches("(?is)__MACOSX/.*|(.*/)?(\\.DS_Store|readme[^/]*)"))
                        .toList();
        if (data.size() != 1) {
            throw new Fault("this zip archive holds " + Words.count(data.size(), "file") + " ("
                    + Words.quoteSome(data.stream().map(ZipEntry::getName).toList())
                    + "), not one; unpack it and give the network file");
        }
        addLayer("zip", () -> verified(zip, data.get(0)));
    }

    private static List<? extends ZipEntry> entries(ZipFile zip) throws ZipException {
        try {
            return zip.stream().filter(entry -> !entry.isDirectory()).toList();
        } catch (IllegalArgumentException malformed) {
            throw new ZipException("a name in the archive is malformed");
        }
    }

    /** Opens an entry so that a wrong checksum is an error; the JDK does not look at it. */
    private static InputStream verified(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                if (count < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return count;
            }
        };
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** Returns the layers of compression, outermost first. */
    public List<String> packing() {
        return packing;
    }

    /** Returns the file, if it is an Excel workbook. */
    public @Nullable Path workbook() {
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
