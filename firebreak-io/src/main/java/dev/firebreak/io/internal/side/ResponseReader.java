package dev.firebreak.io.internal.side;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.network.Network;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Reads version 1 of the response format. */
public final class ResponseReader {
    /** Room for thousands of rules; long lists of names go in files of their own. */
    private static final int MOST_BYTES = 1 << 20;

    private static final String VERSION = "firebreak-response";

    private ResponseReader() {}

    /** Reads a file. Its lists of names are looked for beside it. */
    public static Response read(Path file, Network network, NameSources sources) {
        return SideFiles.read(file, text -> {
            try (InputStream in = text.open()) {
                byte[] bytes = in.readNBytes(MOST_BYTES + 1);
                if (bytes.length > MOST_BYTES) {
                    throw new FileFault(
                            "a response file may have 1 MB at most; check that it is one, and put long lists of names in files, as in whom: \"@names.csv\"");
                }
                return read(YamlFields.parse(new String(bytes, UTF_8)), file, network, sources);
            }
        });
    }

    private static Response read(Node root, Path file, Network network, NameSources sources) {
        checkVersion(root);
        YamlFields fields = new YamlFields(root, List.of(VERSION, "name", "rules"), "'" + VERSION + ": 1'");
        Response response = fields.at(
                "name",
                () -> Response.named(
                        fields.has("name")
                                ? fields.text("name")
                                : String.valueOf(file.getFileName())
                                        .replaceFirst("(?i)(?<=.)\\.(ya?ml|json|txt)(\\.gz)?$", "")));
        for (Node rule : fields.items("rules")) {
            response = response.with(RuleReader.read(rule, network, beside(file, sources))
                    .withSource(Words.printable(file.toString()) + ", line " + YamlFields.line(rule)));
        }
        return response;
    }

    /** It comes first, since a later version may have other keys. */
    private static void checkVersion(Node root) {
        NodeTuple given = (root instanceof MappingNode mapping ? mapping.getValue() : List.<NodeTuple>of())
                .stream()
                        .filter(pair -> pair.getKeyNode() instanceof ScalarNode key
                                && key.getValue().equals(VERSION))
                        .findFirst()
                        .orElseThrow(() -> new FileFault(
                                YamlFields.line(root),
                                "a response file starts with the line '" + VERSION
                                        + ": 1', and has its rules in a list under 'rules:'; add that"));
        String version = given.getValueNode() instanceof ScalarNode value ? value.getValue() : "";
        if (!version.equals("1")) {
            throw new FileFault(
                    YamlFields.line(given.getKeyNode()),
                    "this is version " + Words.quote(version)
                            + " of the response format, and this Firebreak reads version 1; use a newer one");
        }
    }

    private static NameSources beside(Path file, NameSources sources) {
        return new NameSources(
                name -> {
                    try {
                        return sources.files().apply(file.resolveSibling(name).toString());
                    } catch (InvalidPathException invalid) {
                        throw new InputException(
                                Words.quote(name) + " is not a file name that this system accepts", invalid);
                    }
                },
                sources.notes());
    }

    /** Reads one rule, with or without its braces. Errors name it by its source, and files are found from the working folder. */
    public static Rule readRule(String text, String source, Network network, NameSources sources) {
        try {
            return RuleReader.read(
                            YamlFields.parse(
                                    text.strip().startsWith("{") || text.contains("\n") ? text : "{" + text + "}"),
                            network,
                            beside(Path.of("rule"), sources))
                    .withSource(source);
        } catch (FileFault fault) {
            throw new FileFault(String.valueOf(fault.getMessage())).in(source);
        }
    }
}
