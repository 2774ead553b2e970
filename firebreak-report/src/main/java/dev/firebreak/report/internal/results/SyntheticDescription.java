package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.build.Layers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.List;
import java.util.OptionalLong;

/** A network that a generator has made. */
public record SyntheticDescription(Network network, String kind, long generatorSeed) implements Description {
    @Override
    public Population population() {
        return Population.of(network.outline());
    }

    @Override
    public List<Note> notes() {
        return List.of();
    }

    @Override
    public OptionalLong seed() {
        return OptionalLong.of(generatorSeed);
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        JsonObject json = JsonObject.of("kind", kind).put("seed", generatorSeed);
        return hasLayers() ? json.put("layers", layers().records()) : json;
    }

    private boolean hasLayers() {
        return network.storage().layers().areWritten();
    }

    private DataTable<Integer> layers() {
        Layers layers = network.storage().layers();
        return DataTable.numbered("layers", "Layers", layers.names().size())
                .column("name", "Layer", DataTable.Format.TEXT, layers.names()::get)
                .column("links", "Links", DataTable.Format.WHOLE, layer -> layers.linkCount(layer, network.nodeCount()))
                .column(
                        "mean_degree",
                        "Mean degree",
                        DataTable.Format.ROUGH,
                        layer -> 2.0 * (double) layers.linkCount(layer, network.nodeCount()) / network.nodeCount());
    }

    @Override
    public List<DataTable<?>> tables() {
        return !hasLayers()
                ? List.of(NodeTables.links(network))
                : List.of(
                        new DataTable<>(
                                        "links",
                                        "Links",
                                        DataTable.UNCOUNTED,
                                        () -> network.storage().layers().links(network.nodeCount()))
                                .saved("source", link -> network.name(link[1]))
                                .saved("target", link -> network.name(link[2]))
                                .saved("weight", link -> 1.0)
                                .saved("layer", link -> network.layerNames().get(link[0])),
                        layers());
    }

    @Override
    public void tell(Narrative story) {
        story.open("Synthetic network", "A synthetic network of the kind " + kind + ".")
                .detail(() -> NetworkPicture.byDegree(network).wide());
        if (hasLayers()) {
            story.lead("To tell its layers apart, read it with " + Setting.LAYER.is("layer") + ".")
                    .table(layers(), Layers.MOST);
        }
    }
}
