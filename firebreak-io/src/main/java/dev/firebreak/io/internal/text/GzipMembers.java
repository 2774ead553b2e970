package dev.firebreak.io.internal.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip, member after member. The JDK's own stream takes a later member that is cut short in its header for the end. */
final class GzipMembers extends InputStream {
    private static final int BUFFER = 1 << 16;

    private final InputStream packed;
    private @Nullable InputStream member;

    GzipMembers(InputStream source) throws IOException {
        packed = new BufferedInputStream(source, BUFFER);
        member = nextMember();
    }

    private @Nullable InputStream nextMember() throws IOException {
        int first;
        // Tapes pad a file with zeros, and some servers add a line end.
        do {
            packed.mark(1);
            first = packed.read();
        } while (first == 0 || first == '\n' || first == '\r');
        if (first < 0) {
            return null;
        }
        packed.reset();
        return new GzipCompressorInputStream(CloseShieldInputStream.wrap(packed));
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        for (; member != null; member = nextMember()) {
            int count = member.read(buffer, offset, length);
            if (count >= 0) {
                return count;
            }
            member.close();
        }
        return -1;
    }

    @Override
    public void close() throws IOException {
        try (packed) {
            if (member != null) {
                member.close();
            }
        }
    }
}
