package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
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
        return JsonObject.of("kind", kind).put("seed", generatorSeed);
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(NodeTables.links(network));
    }

    @Override
    public void tell(Narrative story) {
        story.open("Synthetic network", "A synthetic network of the kind " + kind + ".")
                .detail(() -> NetworkPicture.byDegree(network).wide());
    }
}
