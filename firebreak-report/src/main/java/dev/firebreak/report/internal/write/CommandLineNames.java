package dev.firebreak.report.internal.write;

import dev.firebreak.SettingNames;

/** Names settings and commands as the manual does, which is how a report names them unless it is told otherwise. */
public enum CommandLineNames implements SettingNames {
    INSTANCE;

    @Override
    public String setting(String key) {
        return "--" + key;
    }

    @Override
    public String command(String key) {
        return "'firebreak " + key + "'";
    }
}
