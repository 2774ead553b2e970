package dev.firebreak.spark.internal.tasks;

import java.io.InvalidObjectException;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.objenesis.Objenesis;
import org.objenesis.ObjenesisStd;

/**
 * Stands in for an object of the core in a serialization stream. The core's classes are not serializable, as that would
 * promise their private fields for good; driver and executors run the same jar, so between them the fields can be copied.
 */
final class Fields implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Objenesis BLANKS = new ObjenesisStd();
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = Stream.<Class<?>>iterate(type, each -> each != null, Class::getSuperclass)
                    .flatMap(each ->
                            Arrays.stream(each.getDeclaredFields()).sorted(Comparator.comparing(Field::getName)))
                    .filter(field -> !Modifier.isStatic(field.getModifiers()))
                    .toList();
            fields.forEach(field -> field.setAccessible(true));
            return fields;
        }
    };

    private final Class<?> type;

    @SuppressWarnings("serial") // The stream replaces those that are not serializable.
    private final Object[] values;

    Fields(Object original) {
        type = original.getClass();
        List<Field> fields = FIELDS.get(type);
        values = new Object[fields.size()];
        try {
            for (int index = 0; index < values.length; index++) {
                values[index] = fields.get(index).get(original);
            }
        } catch (IllegalAccessException refused) {
            throw new LinkageError("cannot copy a " + type.getName(), refused);
        }
    }

    /** Returns whether an object needs this stand-in and can be rebuilt from it, which a lambda cannot. */
    static boolean suits(Object object) {
        String name = object.getClass().getName();
        return !(object instanceof Serializable)
                && !object.getClass().isHidden()
                && (name.startsWith("dev.firebreak.") || name.startsWith("java.util.Optional"));
    }

    private Object readResolve() throws InvalidObjectException {
        try {
            return type.isRecord() ? construct() : fill();
        } catch (ReflectiveOperationException failed) {
            throw (InvalidObjectException)
                    new InvalidObjectException("cannot rebuild a " + type.getName()).initCause(failed);
        }
    }

    private Object construct() throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        List<String> names = FIELDS.get(type).stream().map(Field::getName).toList();
        Constructor<?> canonical = type.getDeclaredConstructor(
                Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        canonical.setAccessible(true);
        return canonical.newInstance(Arrays.stream(components)
                .map(component -> values[names.indexOf(component.getName())])
                .toArray());
    }

    private Object fill() throws IllegalAccessException {
        Object copy = BLANKS.newInstance(type);
        List<Field> fields = FIELDS.get(type);
        for (int index = 0; index < values.length; index++) {
            fields.get(index).set(copy, values[index]);
        }
        return copy;
    }
}
