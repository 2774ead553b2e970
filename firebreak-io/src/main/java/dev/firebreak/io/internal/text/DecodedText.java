package dev.firebreak.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A source as valid UTF-8, whatever it was saved as. Readers never see a byte-order mark or another encoding. */
public final class DecodedText {
    private static final int HEAD = 1 << 16;
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final Pattern XML_ENCODING = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private final ByteSource source;
    private final int markLength;
    /** Null while only ASCII has been seen: the first other byte decides between UTF-8 and Windows-1252. */
    private @Nullable Charset charset;

    private boolean guessed;

    public DecodedText(ByteSource source, @Nullable Charset chosen) throws IOException {
        this.source = source;
        String head;
        try (InputStream in = source.open()) {
            head = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
        }
        String[][] marks = {
            {"\u00ef\u00bb\u00bf", "UTF-8"},
            {"\u00ff\u00fe\0\0", "UTF-32LE"},
            {"\0\0\u00fe\u00ff", "UTF-32BE"},
            {"\u00ff\u00fe", "UTF-16LE"},
            {"\u00fe\u00ff", "UTF-16BE"}
        };
        String[] mark = Arrays.stream(marks)
                .filter(known -> head.startsWith(known[0]))
                .findFirst()
                .orElse(null);
        markLength = mark == null ? 0 : mark[0].length();
        charset = mark != null ? Charset.forName(mark[1]) : chosen != null ? chosen : unmarked(head);
    }

    private static @Nullable Charset unmarked(String head) {
        int[] zeros = new int[2];
        for (int at = 0; at < head.length(); at++) {
            zeros[at % 2] += head.charAt(at) == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length() / 8 + 10 * Math.min(zeros[0], zeros[1])) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        Matcher declared = XML_ENCODING.matcher(head);
        boolean usable = declared.lookingAt()
                && !declared.group(1).matches("(?i)utf.*|(us-)?ascii")
                && Charset.isSupported(declared.group(1));
        return usable ? Charset.forName(declared.group(1)) : null;
    }

    public InputStream open() throws IOException {
        InputStream in = source.open();
        in.readNBytes(markLength);
        return new Decoded(in);
    }

    /** Returns the start of the text, and throws if that shows the file to be empty or binary. */
    public String head() throws IOException {
        byte[] head;
        try (InputStream in = open()) {
            head = in.readNBytes(HEAD);
        }
        String text = new String(head, UTF_8);
        if (head.length < HEAD && text.isBlank()) {
            throw new FileFault("the file is empty");
        }
        int controls = 0;
        for (byte letter : head) {
            controls += letter >= 0 && letter < ' ' && !Character.isWhitespace(letter) ? 1 : 0;
        }
        if (controls > 4 + text.length() / 20) {
            throw binary();
        }
        return text;
    }

    /** Returns the encoding's name, which is final once the whole text has been read. */
    public String encoding() {
        return charset == null ? "UTF-8" : charset.name();
    }

    /** Returns the encoding if the file or the user names it, and null if it is left to be guessed. */
    public @Nullable Charset knownCharset() {
        return guessed ? null : charset;
    }

    /** Returns the name of the encoding if it had to be guessed from the text read so far. */
    public @Nullable String guessedEncoding() {
        return guessed ? encoding() : null;
    }

    /** Returns the note on a text that was assumed to be Windows-1252. */
    public static String windowsNote(String subject) {
        return subject + " is not UTF-8, so it was read as Windows-1252. If names look wrong, give --encoding.";
    }

    /** Returns whether the text is not UTF-8 and does not say what it is. */
    public boolean isAssumedWindows() {
        return guessed && WINDOWS.equals(charset);
    }

    private static FileFault binary() {
        return new FileFault(
                "this is a binary or damaged file, not text; give a network file such as CSV, GraphML or Pajek");
    }

    private final class Decoded extends InputStream {
        private final InputStream in;
        private final ByteBuffer raw = ByteBuffer.allocate(HEAD).limit(0);
        private final CharBuffer letters = CharBuffer.allocate(HEAD);
        private ByteBuffer ready = ByteBuffer.allocate(0);
        private @Nullable CharsetDecoder decoder;
        private long delivered;
        private boolean ended;

        Decoded(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            while (length > 0 && !ready.hasRemaining()) {
                if (ended && !raw.hasRemaining()) {
                    return -1;
                }
                refill();
            }
            int count = Math.min(length, ready.remaining());
            ready.get(buffer, offset, count);
            delivered += count;
            return count;
        }

        private void refill() throws IOException {
            raw.compact();
            int wanted = raw.remaining();
            int count = ended ? 0 : in.readNBytes(raw.array(), raw.position(), wanted);
            ended |= count < wanted;
            raw.position(raw.position() + count).flip();
            int plain = charset == null || guessed || charset.equals(UTF_8)
                    ? ByteScan.plainLength(raw.array(), raw.limit())
                    : 0;
            if (plain == raw.limit() || (plain > 0 && charset == null)) {
                ready = ByteBuffer.wrap(raw.array(), 0, plain);
                raw.position(plain);
            } else {
                decode();
            }
        }

        private void decode() throws IOException {
            if (charset == null) {
                guessed = true;
                charset = new String(raw.array(), 0, Math.min(4, raw.limit()), UTF_8).startsWith("\uFFFD")
                                && raw.get(0) != (byte) 0xEF
                        ? WINDOWS
                        : UTF_8;
            }
            if (decoder == null) {
                decoder = charset.newDecoder();
            }
            CoderResult result = decoder.decode(raw, letters.clear(), ended);
            String text = letters.flip().toString();
            if (text.indexOf(0) >= 0) {
                throw binary();
            }
            int mixed = isAssumedWindows() ? firstUtf8Pair(raw) : -1;
            if (result.isError() || mixed >= 0) {
                if (IntStream.range(0, raw.limit()).anyMatch(at -> raw.get(at) == 0) && guessed) {
                    throw binary();
                }
                throw new FileFault(
                        lineOf(mixed >= 0 ? text.substring(0, mixed) : text),
                        "the text here is not " + charset.name()
                                + " like that before it; save the whole file as UTF-8, or name its encoding with --encoding");
            }
            ready = ByteBuffer.wrap(text.getBytes(UTF_8));
        }

        /** Finds an accented letter in UTF-8. Among Windows-1252 text it would give one node two names. */
        private int firstUtf8Pair(ByteBuffer bytes) {
            for (int at = 0; at + 1 < bytes.position(); at++) {
                if (bytes.get(at) == (byte) 0xC3 && (bytes.get(at + 1) & 0xC0) == 0x80) {
                    return at;
                }
            }
            return -1;
        }

        private long lineOf(String undelivered) throws IOException {
            LineCounter counter = new LineCounter();
            try (InputStream again = open()) {
                for (long left = delivered; left > 0; left -= HEAD) {
                    counter.pass(again.readNBytes((int) Math.min(left, HEAD)));
                }
            }
            counter.pass(undelivered.getBytes(UTF_8));
            return counter.line();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
