package dev.firebreak.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.InputException;
import dev.firebreak.network.Network;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
    private static final ReadOptions LAYERED = ReadOptions.defaults().withLayer("setting");
    private static final Network EXPECTED = Network.builder()
            .node("a")
            .node("b")
            .node("c")
            .layer("home")
            .link("a", "b")
            .layer("work")
            .link("a", "b")
            .link("b", "c")
            .build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "source,target,setting\na,b,home\na,b,work\nb,a,work\nb,c,work\n",
                "Setting;from;to\nhome;a;b\nwork;a;b\nwork;b;c\n",
                "graph { a -- b [setting=home]; edge [setting=work]; a -- b; b -- c }",
                "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"b\" ] node [ id 3 label \"c\" ] edge [ source 1 target 2 setting \"home\" ] edge [ source 1 target 2 setting \"work\" ] edge [ source 2 target 3 setting \"work\" ] ]",
                "{\"links\": [{\"source\": \"a\", \"target\": \"b\", \"setting\": \"home\"}, {\"source\": \"a\", \"target\": \"b\", \"setting\": \"work\"}, {\"source\": \"b\", \"target\": \"c\", \"setting\": \"work\"}]}",
                "<graphml><key id='s' for='edge' attr.name='setting'><default>work</default></key><graph edgedefault='undirected'><node id='a'/><node id='b'/><node id='c'/><edge source='a' target='b'><data key='s'>home</data></edge><edge source='a' target='b'/><edge source='b' target='c'/></graph></graphml>",
                "<gexf><graph><attributes class='edge'><attribute id='0' title='setting'><default>work</default></attribute></attributes><nodes><node id='a'/><node id='b'/><node id='c'/></nodes><edges><edge source='a' target='b'><attvalues><attvalue for='0' value='home'/></attvalues></edge><edge source='a' target='b'/><edge source='b' target='c'/></edges></graph></gexf>"
            })
    void repeatsMergeWithinALayerAndTheNetworkIsTheSum(String text) {
        Network network = Reading.read(text, LAYERED);
        assertThat(network.layerNames()).containsExactly("home", "work");
        assertThat(network.storage().layers()).isEqualTo(EXPECTED.storage().layers());
        assertThat(List.of(network.weight(1, 0), network.weight(1, 2))).containsExactly(2.0, 1.0);
    }

    @Test
    void timedContactsKeepTheirLayersThroughAWindow() {
        String text = "time,source,target,setting\n2,a,b,work\n2,a,b,home\n1,b,c,work\n0,a,c,home\n3,b,a,work\n";
        Network network = Reading.read(text, LAYERED.withFrom("1"));
        assertThat(network.storage().outgoing())
                .isEqualTo(Reading.read(text, ReadOptions.defaults().withFrom("1"))
                        .storage()
                        .outgoing());
        assertThat(network.layerNames()).containsExactly("work", "home");
        assertThat(network.storage().layers().outgoing())
                .extracting(layer -> layer.sum(1))
                .containsExactly(3.0, 1.0);
        assertThat(network.storage().timeline().contacts().size()).isEqualTo(3);
    }

    @Test
    void aLayerOfNumbersIsNoWeight() {
        Network network = Reading.read("1 2 7\n2 3 8\n", ReadOptions.defaults().withLayer("3"));
        assertThat(network.layerNames()).containsExactly("7", "8");
        assertThat(network.isWeighted()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "source,target,setting;a,b,home;b,c, | line 3",
                "source,target,place;a,b,home | no column is called that",
                "graph { a -- b } | has no attribute",
                "*Vertices 2;*Edges;1 2 | has no meaning"
            })
    void aLinkWithoutALayerIsRefused(String rows, String cause) {
        assertThatThrownBy(() -> Reading.read(rows.replace(';', '\n'), LAYERED))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
