package dev.firebreak.cli.internal.command;

import dev.firebreak.report.internal.write.Version;
import picocli.CommandLine;

/** What --version prints. */
final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"firebreak " + Version.number()};
    }
}
