package dev.firebreak.io;

/** The formats that Firebreak reads. A table of any of the first four kinds may be text or a sheet of an Excel workbook. */
public enum Format {
    /** One link in each row. Written with spaces between the cells. */
    EDGES,
    /** An edge table with commas and a header. When reading, the same as {@link #EDGES}. */
    CSV,
    /** One contact in each row, with its time. Read only. */
    CONTACTS,
    /** An adjacency matrix. Read only. */
    MATRIX,
    /** A node and then its neighbours in each row. Read only, and only when asked for. */
    ADJACENCY_LIST,
    /** Pajek. */
    PAJEK,
    /** The Graph Modelling Language. */
    GML,
    /** GraphML. */
    GRAPHML,
    /** GEXF. Read only. */
    GEXF,
    /** Matrix Market. */
    MATRIX_MARKET,
    /** Node-link JSON. Read only. */
    JSON,
    /** Cytoscape's simple interaction format: a node, a relation and its targets in each row. Read only. */
    SIF,
    /** Graphviz's DOT. Read only. */
    DOT,
    /** UCINET's DL. Read only. */
    DL,
    /** One JSON object for each link, on its own line or in one list, read as a table whose header is the keys. Read only. */
    JSON_LINES,

    /**
     * A table of who was in which place, from when to when. Read only.
     *
     * @since 0.3.0
     */
    STAYS
}
