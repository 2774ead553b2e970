package dev.firebreak.io;

import dev.firebreak.network.Network;
import java.util.Map;

/**
 * A network, and how its file was understood.
 *
 * @param network the network, whose notes say what was merged or dropped
 * @param format the format that it was read as
 * @param details what else was recognised, for people to read: those that apply of {@code compression}, {@code sheet},
 *     {@code encoding}, {@code separator}, {@code columns}, {@code decimal_mark} and {@code weight}
 */
public record NetworkFile(Network network, Format format, Map<String, String> details) {}
