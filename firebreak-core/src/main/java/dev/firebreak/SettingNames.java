package dev.firebreak;

/**
 * What a front end calls the things that a note or an error points to. The library knows a setting only by a key in lower case with
 * hyphens, such as {@code until} or {@code exact-contacts}; the command line shows it as an option, and a form might show a field's label.
 */
public interface SettingNames {
    /** Returns the name of a setting. */
    String setting(String key);

    /** Returns the words for giving a setting a value, such as {@code node} for {@code method}. */
    default String choice(String key, String value) {
        return setting(key) + " " + value;
    }

    /** Returns the name of a kind of work, such as {@code simulate}. */
    String command(String key);
}
