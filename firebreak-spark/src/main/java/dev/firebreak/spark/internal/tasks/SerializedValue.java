package dev.firebreak.spark.internal.tasks;

import dev.firebreak.Execution;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A serializable value as bytes, which every Spark serializer can carry. An {@link Execution} arrives as the receiver's own. */
public final class SerializedValue<T> implements Serializable {
    private static final long serialVersionUID = 1L;
    /** The bytes are kept in pages, since one array holds only 2 GB. */
    private static final int PAGE = 1 << 22;

    private final byte[][] pages;
    private transient @Nullable T opened;

    private enum Placeholder {
        EXECUTION
    }

    public SerializedValue(T content) {
        this(content, UnaryOperator.identity());
    }

    /** Packs an object, with stand-ins for some of its parts. */
    SerializedValue(T content, UnaryOperator<Object> standIn) {
        Pages bytes = new Pages();
        try (ObjectOutputStream out = new Packer(bytes, standIn)) {
            out.writeObject(content);
        } catch (IOException failed) {
            throw new IllegalStateException("cannot be sent to another process: " + failed.getMessage(), failed);
        }
        pages = bytes.finish();
    }

    /** Returns the content, which is unpacked only once in each process that keeps this parcel. */
    public synchronized T open() {
        if (opened == null) {
            opened = open(UnaryOperator.identity());
        }
        return opened;
    }

    /** Unpacks a fresh copy, with the originals in place of the stand-ins. */
    @SuppressWarnings("unchecked")
    T open(UnaryOperator<Object> original) {
        InputStream bytes = new SequenceInputStream(Collections.enumeration(
                Arrays.stream(pages).map(ByteArrayInputStream::new).toList()));
        try (ObjectInputStream in = new Unpacker(bytes, original)) {
            return (T) in.readObject();
        } catch (IOException | ClassNotFoundException failed) {
            throw new IllegalStateException("the driver and the executors do not run the same Firebreak", failed);
        }
    }

    private static final class Packer extends ObjectOutputStream {
        private final UnaryOperator<Object> standIn;

        Packer(OutputStream out, UnaryOperator<Object> standIn) throws IOException {
            super(out);
            this.standIn = standIn;
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object object) {

            return object instanceof Execution ? Placeholder.EXECUTION : standIn.apply(object);
        }
    }

    private static final class Unpacker extends ObjectInputStream {
        private final UnaryOperator<Object> original;

        Unpacker(InputStream in, UnaryOperator<Object> original) throws IOException {
            super(in);
            this.original = original;
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object object) {
            return object instanceof Placeholder ? SparkJobs.localExecution() : original.apply(object);
        }
    }

    private static final class Pages extends OutputStream {
        private final List<byte[]> full = new ArrayList<>();
        private final ByteArrayOutputStream last = new ByteArrayOutputStream();

        @Override
        public void write(int value) {
            last.write(value);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            last.write(bytes, offset, length);
            if (last.size() >= PAGE) {
                turn();
            }
        }

        private void turn() {
            full.add(last.toByteArray());
            last.reset();
        }

        byte[][] finish() {
            turn();
            return full.toArray(byte[][]::new);
        }
    }
}
