package dev.firebreak.io.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The files of an archive or a folder that hold one network.
 *
 * @param nodes the table of nodes beside the table of links, if there is one
 */
public record NetworkBundle(String links, @Nullable String nodes) {
    private static final Pattern ASIDE =
            Pattern.compile("(?is)__MACOSX/.*|(.*/)?(\\.[^/]*|(readme|licen[cs]e|citation|gprops)[^/]*)");
    private static final Pattern LINKS =
            Pattern.compile("(?is).*(edge|link|contact|arcs|ties|relation|movement|interaction).*");
    private static final Pattern NODES = Pattern.compile("(?is).*(node|vertex|vertices|attribute|metadata).*");

    /** Picks them by their names; empty unless every other file is a README or the like. */
    public static Optional<NetworkBundle> among(Collection<String> names) {
        List<String> data = names.size() == 1
                ? List.copyOf(names)
                : names.stream().filter(ASIDE.asMatchPredicate().negate()).toList();
        if (data.size() == 1) {
            return Optional.of(new NetworkBundle(data.get(0), null));
        }
        List<String> nodes = data.stream()
                .filter(name -> NODES.matcher(fileName(name)).matches())
                .toList();
        List<String> links = data.stream()
                .filter(name ->
                        !nodes.contains(name) && LINKS.matcher(fileName(name)).matches())
                .toList();
        return data.size() == 2 && nodes.size() == 1 && links.size() == 1
                ? Optional.of(new NetworkBundle(links.get(0), nodes.get(0)))
                : Optional.empty();
    }

    private static String fileName(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }
}
