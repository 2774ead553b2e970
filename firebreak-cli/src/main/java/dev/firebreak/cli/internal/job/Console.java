package dev.firebreak.cli.internal.job;

import java.io.InputStream;
import java.io.PrintWriter;

/**
 * The standard streams.
 *
 * @param terminal whether standard error is a terminal, where progress can be shown
 */
public record Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {}
