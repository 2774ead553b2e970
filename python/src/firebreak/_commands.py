"""One function for each command."""
# Written by python/tools/generate.py from the options of the command line. Change those, and run it again.

import datetime
import os
from collections.abc import Iterable, Mapping
from typing import Any

from ._call import call
from ._result import Result

File = str | os.PathLike[str]
Value = str | float | datetime.date | datetime.timedelta | os.PathLike[str] | Iterable[Any]


def info(
    network: Any,
    *,
    out: File | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Show how a file was read and what its network is like, or convert it.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate.
        out: Write the network as .txt, .csv, .graphml, .gml, .net or .mtx, perhaps with .gz.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("info", locals())


def assess(
    network: Any,
    *,
    measures: str | Iterable[Any] | None = None,
    tolerance: float | None = None,
    top: int | None = None,
    group_by: str | None = None,
    delta: Value | None = None,
    nodes_csv: File | None = None,
    links_csv: File | None = None,
    out: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    replay: bool = False,
    cycle: Value | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Measure how vulnerable a network is to an epidemic, and which nodes make it so.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate.
        measures: Any of radius, thresholds, vc, psi, shares, curves (default: all but curves, and shares only up to
            a million links, or 300,000 with weights).
        tolerance: Relative accuracy of VC and Ψ (default: 1e-6).
        top: How many nodes to list (default: 10).
        group_by: Add up the shares by a node attribute.
        delta: That disease's recovery rate (default: 1).
        nodes_csv: Write each node's share and exposure.
        links_csv: Write each link's share.
        out: Write the network with each node's results, as .graphml (for Gephi) or .gml.
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        replay: Add the threshold and the viral conductance of the contacts in their order. It needs delta.
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("assess", locals())


def compare(
    networks: Any,
    *,
    measures: str | Iterable[Any] | None = None,
    tolerance: float | None = None,
    top: int | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Rank several networks by how vulnerable they are.

    Args:
        networks: A list of two or more networks, which may be named.
        measures: Any of radius, thresholds, vc, psi, shares, curves (default: all but curves, and shares only up to
            a million links, or 300,000 with weights).
        tolerance: Relative accuracy of VC and Ψ (default: 1e-6).
        top: How many nodes to list (default: 10).
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("compare", locals())


def predict(
    network: Any = None,
    *,
    model: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    delta: Value | None = None,
    sigma: Value | None = None,
    omega: Value | None = None,
    set: Mapping[str, Any] | None = None,
    infected: float | str | None = None,
    infected_nodes: Any = None,
    infected_among: Any = None,
    infected_degree: int | None = None,
    immune_nodes: Any = None,
    replay: bool = False,
    cycle: Value | None = None,
    no_repeat: bool = False,
    start: Value | None = None,
    time: str | None = None,
    contacts: Value | None = None,
    no_reinfection: bool = False,
    degrees: File | None = None,
    size: int | None = None,
    mixing: Value | None = None,
    method: Value | None = None,
    excess_degree: bool = False,
    second_order: bool = False,
    until: float | None = None,
    points: int | None = None,
    nodes_csv: File | None = None,
    node_series_csv: File | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Predict the course of an outbreak from equations.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate. Leave it out to give degrees.
        model: si, sis, sir, sirs, seir, rumor, or a model file (default: sir).
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        delta: The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep,
            give a list.
        sigma: SEIR: the rate of becoming infectious.
        omega: SIRS: the rate of losing immunity.
        set: Set a parameter of a model file.
        infected: How many first cases: 25, 10% or 0.1 (default: 1 node).
        infected_nodes: The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.
        infected_among: Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.
        infected_degree: Take the first cases from the nodes of this degree.
        immune_nodes: Nodes that cannot be infected, as a,b, role=nurse or @FILE. Or the nodes themselves.
        replay: Play the contacts in their order. The file must have times.
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        no_repeat: Play them once; the disease then runs its course without contacts.
        start: When the first cases appear, written as in the file, or random (default: where the cycle begins).
            With cases or tests, a time or a range A..B (default: any).
        time: continuous (default), or discrete, where rates are probabilities for a step.
        contacts: Discrete time: use each link with the chance that so many tries in a step give it; a number, all
            (default) or @ATTRIBUTE. In sweep, a list.
        no_reinfection: Discrete time: a node cannot recover and be infected in one step.
        degrees: In place of a network: powerlaw:gamma=3,min=3,max=1000, poisson:mean=6, or a file of degrees.
        size: The population with degrees (default: 1000000).
        mixing: Degree correlations: a number from 0 to below 1, or a file of k, k' and P(k'|k).
        method: homogeneous, degree, correlated, node, message, pair or exact (default: node; correlated with
            degrees).
        excess_degree: Degree and correlated methods: a case cannot infect its own source.
        second_order: Discrete SIS on degree classes: use the expansion to second order.
        until: The last time (default: when the outbreak settles).
        points: How many times to report (default: 101).
        nodes_csv: Write each node's probabilities at the end.
        node_series_csv: Write each node's probabilities at every time.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("predict", locals())


def sweep(
    network: Any = None,
    networks: Any = None,
    *,
    model: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    delta: Value | None = None,
    sigma: Value | None = None,
    omega: Value | None = None,
    set: Mapping[str, Any] | None = None,
    infected: float | str | None = None,
    infected_nodes: Any = None,
    infected_among: Any = None,
    imported: Value | None = None,
    outside: Value | None = None,
    infected_degree: int | None = None,
    immune_nodes: Any = None,
    replay: bool = False,
    cycle: Value | None = None,
    no_repeat: bool = False,
    start: Value | None = None,
    time: str | None = None,
    contacts: Value | None = None,
    no_reinfection: bool = False,
    degrees: File | None = None,
    size: int | None = None,
    mixing: Value | None = None,
    method: str | Iterable[Any] | None = None,
    excess_degree: bool = False,
    second_order: bool = False,
    runs: int | None = None,
    until: float | None = None,
    infectious_period: Value | None = None,
    latent_period: Value | None = None,
    period: Mapping[str, Any] | None = None,
    major: float | str | None = None,
    annealed: bool = False,
    mean_steps: bool = False,
    exact_contacts: bool = False,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Show where a disease ends up for each value of a rate, with methods and networks side by side.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate. Leave it out to give degrees.
        networks: In place of network, a list of two or more.
        model: si, sis, sir, sirs, seir, rumor, or a model file (default: sir).
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        delta: The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep,
            give a list.
        sigma: SEIR: the rate of becoming infectious.
        omega: SIRS: the rate of losing immunity.
        set: Set a parameter of a model file.
        infected: How many first cases: 25, 10% or 0.1 (default: 1 node).
        infected_nodes: The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.
        infected_among: Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.
        imported: Where nodes come and go: the chance that one is a case at its first arrival. It allows infected 0.
        outside: The rate at which each node is infected from outside. It needs until, and allows infected 0.
        infected_degree: Take the first cases from the nodes of this degree.
        immune_nodes: Nodes that cannot be infected, as a,b, role=nurse or @FILE. Or the nodes themselves.
        replay: Play the contacts in their order. The file must have times.
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        no_repeat: Play them once; the disease then runs its course without contacts.
        start: When the first cases appear, written as in the file, or random (default: where the cycle begins).
            With cases or tests, a time or a range A..B (default: any).
        time: continuous (default), or discrete, where rates are probabilities for a step.
        contacts: Discrete time: use each link with the chance that so many tries in a step give it; a number, all
            (default) or @ATTRIBUTE. In sweep, a list.
        no_reinfection: Discrete time: a node cannot recover and be infected in one step.
        degrees: In place of a network: powerlaw:gamma=3,min=3,max=1000, poisson:mean=6, or a file of degrees.
        size: The population with degrees (default: 1000000).
        mixing: Degree correlations: a number from 0 to below 1, or a file of k, k' and P(k'|k).
        method: Any of homogeneous, degree, correlated, node, message, pair, simulation (default: node; correlated
            with degrees).
        excess_degree: Degree and correlated methods: a case cannot infect its own source.
        second_order: Discrete SIS on degree classes: use the expansion to second order.
        runs: How many runs (default: 100; 1000 in whatif and spreaders; 8 for a quasi-stationary state).
        until: When each run ends (default: when it is over, or at a stated horizon).
        infectious_period: fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or
            weibull:mean=5,shape=2.
        latent_period: The same, for the time until a case is infectious.
        period: The same, for any compartment of a model file.
        major: A major outbreak infects more than this beyond the first cases (default: 1% or 9 nodes, or more if
            minor outbreaks reach further).
        annealed: Simulate the network's degree classes, not its links.
        mean_steps: Degree classes: advance by the mean waiting time.
        exact_contacts: Discrete time: a case makes exactly contacts tries in a step.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("sweep", locals())


def simulate(
    network: Any = None,
    *,
    model: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    delta: Value | None = None,
    sigma: Value | None = None,
    omega: Value | None = None,
    set: Mapping[str, Any] | None = None,
    infected: float | str | None = None,
    infected_nodes: Any = None,
    infected_among: Any = None,
    imported: Value | None = None,
    outside: Value | None = None,
    infected_degree: int | None = None,
    immune_nodes: Any = None,
    replay: bool = False,
    cycle: Value | None = None,
    no_repeat: bool = False,
    start: Value | None = None,
    time: str | None = None,
    contacts: Value | None = None,
    no_reinfection: bool = False,
    cases: Any = None,
    tests: Any = None,
    degrees: File | None = None,
    now: Value | None = None,
    size: int | None = None,
    reported: Value | None = None,
    mixing: Value | None = None,
    onset_delay: Value | None = None,
    sensitivity: Value | None = None,
    specificity: Value | None = None,
    detects: Value | None = None,
    draws: int | None = None,
    patience: float | None = None,
    response: Any = None,
    rule: Any = None,
    group_by: str | None = None,
    runs: int | None = None,
    until: float | None = None,
    points: int | None = None,
    infectious_period: Value | None = None,
    latent_period: Value | None = None,
    period: Mapping[str, Any] | None = None,
    major: float | str | None = None,
    annealed: bool = False,
    mean_steps: bool = False,
    exact_contacts: bool = False,
    final_only: bool = False,
    quasi_stationary: bool = False,
    nodes_csv: File | None = None,
    events_csv: File | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Simulate the real, random outbreak many times.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate. Leave it out to give degrees.
        model: si, sis, sir, sirs, seir, rumor, or a model file (default: sir).
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        delta: The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep,
            give a list.
        sigma: SEIR: the rate of becoming infectious.
        omega: SIRS: the rate of losing immunity.
        set: Set a parameter of a model file.
        infected: How many first cases: 25, 10% or 0.1 (default: 1 node).
        infected_nodes: The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.
        infected_among: Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.
        imported: Where nodes come and go: the chance that one is a case at its first arrival. It allows infected 0.
        outside: The rate at which each node is infected from outside. It needs until, and allows infected 0.
        infected_degree: Take the first cases from the nodes of this degree.
        immune_nodes: Nodes that cannot be infected, as a,b, role=nurse or @FILE. Or the nodes themselves.
        replay: Play the contacts in their order. The file must have times.
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        no_repeat: Play them once; the disease then runs its course without contacts.
        start: When the first cases appear, written as in the file, or random (default: where the cycle begins).
            With cases or tests, a time or a range A..B (default: any).
        time: continuous (default), or discrete, where rates are probabilities for a step.
        contacts: Discrete time: use each link with the chance that so many tries in a step give it; a number, all
            (default) or @ATTRIBUTE. In sweep, a list.
        no_reinfection: Discrete time: a node cannot recover and be infected in one step.
        cases: A line list of an outbreak under way: name, onset, and perhaps infected, recovered and isolated. It
            may be a data frame.
        tests: Its tests: name, time and result. They may be a data frame.
        degrees: In place of a network: powerlaw:gamma=3,min=3,max=1000, poisson:mean=6, or a file of degrees.
        now: The last time that the data cover. A date includes its day (default: with the last thing seen).
        size: The population with degrees (default: 1000000).
        reported: The chance that a case is in the list, or a range such as 0.3..0.9 (default: 1).
        mixing: Degree correlations: a number from 0 to below 1, or a file of k, k' and P(k'|k).
        onset_delay: How long a case is infectious before its onset: 2, or such as gamma:mean=2,shape=3 (default:
            0).
        sensitivity: The chance that a test finds what it detects, or a range (default: 1).
        specificity: The chance that it is negative otherwise, or a range (default: 1).
        detects: What a test detects, such as I,R for antibodies (default: the infected).
        draws: How many independent draws the fit must be worth (default: 1000).
        patience: How much work the fit may do before it gives up, as a multiple of the usual (default: 1).
        response: A file of rules for isolation, tests, tracing, masks, vaccines or closures. Or the rules
            themselves, as a list.
        rule: One such rule, as in '{when: enters I, do: isolate, after: 2}'.
        group_by: Count the cases in each group of nodes.
        runs: How many runs (default: 100; 1000 in whatif and spreaders; 8 for a quasi-stationary state).
        until: When each run ends (default: when it is over, or at a stated horizon).
        points: How many times to report (default: 101).
        infectious_period: fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or
            weibull:mean=5,shape=2.
        latent_period: The same, for the time until a case is infectious.
        period: The same, for any compartment of a model file.
        major: A major outbreak infects more than this beyond the first cases (default: 1% or 9 nodes, or more if
            minor outbreaks reach further).
        annealed: Simulate the network's degree classes, not its links.
        mean_steps: Degree classes: advance by the mean waiting time.
        exact_contacts: Discrete time: a case makes exactly contacts tries in a step.
        final_only: Keep no course, which is faster.
        quasi_stationary: Sample the endemic state on condition that it survives.
        nodes_csv: Write how often and when each node was infected.
        events_csv: Write who infected whom, and when.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("simulate", locals())


def whatif(
    network: Any,
    responses: Any = None,
    *,
    model: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    delta: Value | None = None,
    sigma: Value | None = None,
    omega: Value | None = None,
    set: Mapping[str, Any] | None = None,
    infected: float | str | None = None,
    infected_nodes: Any = None,
    infected_among: Any = None,
    imported: Value | None = None,
    outside: Value | None = None,
    infected_degree: int | None = None,
    immune_nodes: Any = None,
    replay: bool = False,
    cycle: Value | None = None,
    no_repeat: bool = False,
    start: Value | None = None,
    time: str | None = None,
    contacts: Value | None = None,
    no_reinfection: bool = False,
    cases: Any = None,
    tests: Any = None,
    degrees: File | None = None,
    now: Value | None = None,
    size: int | None = None,
    reported: Value | None = None,
    mixing: Value | None = None,
    onset_delay: Value | None = None,
    sensitivity: Value | None = None,
    specificity: Value | None = None,
    detects: Value | None = None,
    draws: int | None = None,
    patience: float | None = None,
    response: Any = None,
    rule: Any = None,
    group_by: str | None = None,
    runs: int | None = None,
    until: float | None = None,
    points: int | None = None,
    infectious_period: Value | None = None,
    latent_period: Value | None = None,
    period: Mapping[str, Any] | None = None,
    major: float | str | None = None,
    annealed: bool = False,
    mean_steps: bool = False,
    exact_contacts: bool = False,
    final_only: bool = False,
    series_csv: File | None = None,
    nodes_csv: File | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Compare what isolation, tracing, masks, vaccines or closures avert, and what they cost.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate.
        responses: The responses to compare: lists of rules by name, or a list of files.
        model: si, sis, sir, sirs, seir, rumor, or a model file (default: sir).
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        delta: The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep,
            give a list.
        sigma: SEIR: the rate of becoming infectious.
        omega: SIRS: the rate of losing immunity.
        set: Set a parameter of a model file.
        infected: How many first cases: 25, 10% or 0.1 (default: 1 node).
        infected_nodes: The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.
        infected_among: Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.
        imported: Where nodes come and go: the chance that one is a case at its first arrival. It allows infected 0.
        outside: The rate at which each node is infected from outside. It needs until, and allows infected 0.
        infected_degree: Take the first cases from the nodes of this degree.
        immune_nodes: Nodes that cannot be infected, as a,b, role=nurse or @FILE. Or the nodes themselves.
        replay: Play the contacts in their order. The file must have times.
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        no_repeat: Play them once; the disease then runs its course without contacts.
        start: When the first cases appear, written as in the file, or random (default: where the cycle begins).
            With cases or tests, a time or a range A..B (default: any).
        time: continuous (default), or discrete, where rates are probabilities for a step.
        contacts: Discrete time: use each link with the chance that so many tries in a step give it; a number, all
            (default) or @ATTRIBUTE. In sweep, a list.
        no_reinfection: Discrete time: a node cannot recover and be infected in one step.
        cases: A line list of an outbreak under way: name, onset, and perhaps infected, recovered and isolated. It
            may be a data frame.
        tests: Its tests: name, time and result. They may be a data frame.
        degrees: In place of a network: powerlaw:gamma=3,min=3,max=1000, poisson:mean=6, or a file of degrees.
        now: The last time that the data cover. A date includes its day (default: with the last thing seen).
        size: The population with degrees (default: 1000000).
        reported: The chance that a case is in the list, or a range such as 0.3..0.9 (default: 1).
        mixing: Degree correlations: a number from 0 to below 1, or a file of k, k' and P(k'|k).
        onset_delay: How long a case is infectious before its onset: 2, or such as gamma:mean=2,shape=3 (default:
            0).
        sensitivity: The chance that a test finds what it detects, or a range (default: 1).
        specificity: The chance that it is negative otherwise, or a range (default: 1).
        detects: What a test detects, such as I,R for antibodies (default: the infected).
        draws: How many independent draws the fit must be worth (default: 1000).
        patience: How much work the fit may do before it gives up, as a multiple of the usual (default: 1).
        response: A file of rules for isolation, tests, tracing, masks, vaccines or closures. Or the rules
            themselves, as a list.
        rule: One such rule, as in '{when: enters I, do: isolate, after: 2}'.
        group_by: Count the cases in each group of nodes.
        runs: How many runs (default: 100; 1000 in whatif and spreaders; 8 for a quasi-stationary state).
        until: When each run ends (default: when it is over, or at a stated horizon).
        points: How many times to report (default: 101).
        infectious_period: fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or
            weibull:mean=5,shape=2.
        latent_period: The same, for the time until a case is infectious.
        period: The same, for any compartment of a model file.
        major: A major outbreak infects more than this beyond the first cases (default: 1% or 9 nodes, or more if
            minor outbreaks reach further).
        annealed: Simulate the network's degree classes, not its links.
        mean_steps: Degree classes: advance by the mean waiting time.
        exact_contacts: Discrete time: a case makes exactly contacts tries in a step.
        final_only: Keep no course.
        series_csv: Write each scenario's mean course.
        nodes_csv: Write how often and when each node was infected in each scenario.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("whatif", locals())


def infer(
    network: Any,
    *,
    model: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    delta: Value | None = None,
    sigma: Value | None = None,
    omega: Value | None = None,
    set: Mapping[str, Any] | None = None,
    infected: float | str | None = None,
    infected_nodes: Any = None,
    infected_among: Any = None,
    imported: Value | None = None,
    outside: Value | None = None,
    immune_nodes: Any = None,
    replay: bool = False,
    cycle: Value | None = None,
    no_repeat: bool = False,
    start: Value | None = None,
    time: str | None = None,
    contacts: Value | None = None,
    no_reinfection: bool = False,
    cases: Any = None,
    tests: Any = None,
    now: Value | None = None,
    reported: Value | None = None,
    onset_delay: Value | None = None,
    sensitivity: Value | None = None,
    specificity: Value | None = None,
    detects: Value | None = None,
    draws: int | None = None,
    patience: float | None = None,
    infectious_period: Value | None = None,
    latent_period: Value | None = None,
    period: Mapping[str, Any] | None = None,
    top: int | None = None,
    links_csv: File | None = None,
    draws_csv: File | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Learn from an outbreak under way: how contagious it is, who has it now, and where it came from.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate.
        model: si, sis, sir, sirs, seir, rumor, or a model file (default: sir).
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        delta: The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep,
            give a list.
        sigma: SEIR: the rate of becoming infectious.
        omega: SIRS: the rate of losing immunity.
        set: Set a parameter of a model file.
        infected: How many first cases: 25, 10% or 0.1 (default: 1 node).
        infected_nodes: The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.
        infected_among: Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.
        imported: Where nodes come and go: the chance that one is a case at its first arrival. It allows infected 0.
        outside: The rate at which each node is infected from outside. It needs until, and allows infected 0.
        immune_nodes: Nodes that cannot be infected, as a,b, role=nurse or @FILE. Or the nodes themselves.
        replay: Play the contacts in their order. The file must have times.
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        no_repeat: Play them once; the disease then runs its course without contacts.
        start: When the first cases appear, written as in the file, or random (default: where the cycle begins).
            With cases or tests, a time or a range A..B (default: any).
        time: continuous (default), or discrete, where rates are probabilities for a step.
        contacts: Discrete time: use each link with the chance that so many tries in a step give it; a number, all
            (default) or @ATTRIBUTE. In sweep, a list.
        no_reinfection: Discrete time: a node cannot recover and be infected in one step.
        cases: A line list of an outbreak under way: name, onset, and perhaps infected, recovered and isolated. It
            may be a data frame.
        tests: Its tests: name, time and result. They may be a data frame.
        now: The last time that the data cover. A date includes its day (default: with the last thing seen).
        reported: The chance that a case is in the list, or a range such as 0.3..0.9 (default: 1).
        onset_delay: How long a case is infectious before its onset: 2, or such as gamma:mean=2,shape=3 (default:
            0).
        sensitivity: The chance that a test finds what it detects, or a range (default: 1).
        specificity: The chance that it is negative otherwise, or a range (default: 1).
        detects: What a test detects, such as I,R for antibodies (default: the infected).
        draws: How many independent draws the fit must be worth (default: 1000).
        patience: How much work the fit may do before it gives up, as a multiple of the usual (default: 1).
        infectious_period: fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or
            weibull:mean=5,shape=2.
        latent_period: The same, for the time until a case is infectious.
        period: The same, for any compartment of a model file.
        top: How many nodes to list (default: 10).
        links_csv: Write who may have infected whom, with the chances.
        draws_csv: Write the draws of the values and the counts, with chain and iteration.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("infer", locals())


def spreaders(
    network: Any,
    *,
    model: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    delta: Value | None = None,
    sigma: Value | None = None,
    omega: Value | None = None,
    set: Mapping[str, Any] | None = None,
    immune_nodes: Any = None,
    replay: bool = False,
    cycle: Value | None = None,
    no_repeat: bool = False,
    start: Value | None = None,
    time: str | None = None,
    contacts: Value | None = None,
    no_reinfection: bool = False,
    response: Any = None,
    rule: Any = None,
    group_by: str | None = None,
    runs: int | None = None,
    until: float | None = None,
    infectious_period: Value | None = None,
    latent_period: Value | None = None,
    period: Mapping[str, Any] | None = None,
    major: float | str | None = None,
    exact_contacts: bool = False,
    top: int | None = None,
    out: File | None = None,
    rivals_csv: File | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Rank every node by the real outbreak that it starts, and give its own risk.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate.
        model: si, sis, sir, sirs, seir, rumor, or a model file (default: sir).
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        delta: The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep,
            give a list.
        sigma: SEIR: the rate of becoming infectious.
        omega: SIRS: the rate of losing immunity.
        set: Set a parameter of a model file.
        immune_nodes: Nodes that cannot be infected, as a,b, role=nurse or @FILE. Or the nodes themselves.
        replay: Play the contacts in their order. The file must have times.
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        no_repeat: Play them once; the disease then runs its course without contacts.
        start: When the first cases appear, written as in the file, or random (default: where the cycle begins).
            With cases or tests, a time or a range A..B (default: any).
        time: continuous (default), or discrete, where rates are probabilities for a step.
        contacts: Discrete time: use each link with the chance that so many tries in a step give it; a number, all
            (default) or @ATTRIBUTE. In sweep, a list.
        no_reinfection: Discrete time: a node cannot recover and be infected in one step.
        response: A file of rules for isolation, tests, tracing, masks, vaccines or closures. Or the rules
            themselves, as a list.
        rule: One such rule, as in '{when: enters I, do: isolate, after: 2}'.
        group_by: Count the cases in each group of nodes.
        runs: How many runs (default: 100; 1000 in whatif and spreaders; 8 for a quasi-stationary state).
        until: When each run ends (default: when it is over, or at a stated horizon).
        infectious_period: fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or
            weibull:mean=5,shape=2.
        latent_period: The same, for the time until a case is infectious.
        period: The same, for any compartment of a model file.
        major: A major outbreak infects more than this beyond the first cases (default: 1% or 9 nodes, or more if
            minor outbreaks reach further).
        exact_contacts: Discrete time: a case makes exactly contacts tries in a step.
        top: How many nodes to list (default: 10).
        out: Write the network with each node's results, as .graphml (for Gephi) or .gml.
        rivals_csv: Write what the first nodes by degree, strength and share of VC really reach.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("spreaders", locals())


def trace(
    network: Any,
    *,
    node: Any = None,
    nodes: Any = None,
    back: Value | None = None,
    forward: Value | None = None,
    strict: bool = False,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Follow chains of contacts in time order: who could have infected whom.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate.
        node: List this node's chains (default: count those of all nodes).
        nodes: Trace several, and find their common sources: a,b, kind=market or @FILE. A file may give each a date
            of detection, or a window in from and to. Or the nodes themselves.
        back: How long before its date of detection a node's chains begin (default: the whole record).
        forward: How long after that date its outgoing chain ends (default: 0).
        strict: Contacts at the same time do not chain.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("trace", locals())


def protect(
    network: Any,
    *,
    budget: float | str | None = None,
    remove: str | None = None,
    objective: str | None = None,
    cost: str | None = None,
    strategy: str | Iterable[Any] | None = None,
    within: Value | None = None,
    exclude: Any = None,
    plan: Any = None,
    effort: float | None = None,
    tolerance: float | None = None,
    model: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    delta: Value | None = None,
    sigma: Value | None = None,
    omega: Value | None = None,
    set: Mapping[str, Any] | None = None,
    infected: float | str | None = None,
    infected_nodes: Any = None,
    infected_among: Any = None,
    value: str | None = None,
    cycle: Value | None = None,
    cases: Any = None,
    tests: Any = None,
    now: Value | None = None,
    start: Value | None = None,
    reported: Value | None = None,
    onset_delay: Value | None = None,
    sensitivity: Value | None = None,
    specificity: Value | None = None,
    detects: Value | None = None,
    draws: int | None = None,
    patience: float | None = None,
    runs: int | None = None,
    until: float | None = None,
    infectious_period: Value | None = None,
    latent_period: Value | None = None,
    period: Mapping[str, Any] | None = None,
    curve_csv: File | None = None,
    out: File | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Find whom to immunize or which links to cut, and what that buys.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate.
        budget: How many to remove: 25, 10% or 0.1 (default: as many as plan, or else as few as put the disease
            below the threshold).
        remove: nodes (default) or links.
        objective: What to lower: cases, of a given disease in the real outbreak; or, for any disease, vc (default),
            psi, or threshold for the spectral radius.
        cost: What each node costs. budget is then a sum of costs, or a percentage of all.
        strategy: Any of optimize, degree, eigenvector, random, neighbours (of known first cases); for nodes also
            adaptive-degree, netshield, core, acquaintance; for links also share, weight (default: all).
        within: Choose only within this group of nodes.
        exclude: Nodes that the choice must not touch, as a,b, role=nurse or @FILE. Or the nodes themselves.
        plan: Score your own plan too: nodes as a,b, role=nurse or @FILE, links as @FILE with source,target. Or the
            nodes themselves.
        effort: How much work the search may do, as a multiple of the usual (default: 1).
        tolerance: Relative accuracy of VC and Ψ (default: 1e-6).
        model: si, sis, sir, sirs, seir, rumor, or a model file (default: sir).
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        delta: The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep,
            give a list.
        sigma: SEIR: the rate of becoming infectious.
        omega: SIRS: the rate of losing immunity.
        set: Set a parameter of a model file.
        infected: How many first cases: 25, 10% or 0.1 (default: 1 node).
        infected_nodes: The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.
        infected_among: Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.
        value: For cases: what each node counts for when it is infected (default: 1).
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        cases: A line list of an outbreak under way: name, onset, and perhaps infected, recovered and isolated. It
            may be a data frame.
        tests: Its tests: name, time and result. They may be a data frame.
        now: The last time that the data cover. A date includes its day (default: with the last thing seen).
        start: With cases or tests: when the outbreak began, as a time or a range A..B (default: any).
        reported: The chance that a case is in the list, or a range such as 0.3..0.9 (default: 1).
        onset_delay: How long a case is infectious before its onset: 2, or such as gamma:mean=2,shape=3 (default:
            0).
        sensitivity: The chance that a test finds what it detects, or a range (default: 1).
        specificity: The chance that it is negative otherwise, or a range (default: 1).
        detects: What a test detects, such as I,R for antibodies (default: the infected).
        draws: How many independent draws the fit must be worth (default: 1000).
        patience: How much work the fit may do before it gives up, as a multiple of the usual (default: 1).
        runs: How many runs for each plan (default: 1000, or 100 if the disease can recur or the network is large).
        until: When each run ends (default: when it is over, or at a stated horizon).
        infectious_period: fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or
            weibull:mean=5,shape=2.
        latent_period: The same, for the time until a case is infectious.
        period: The same, for any compartment of a model file.
        curve_csv: Write each strategy's objective as its plan is carried out in order.
        out: Write the network that the best plan leaves.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("protect", locals())


def sentinels(
    network: Any,
    *,
    budget: float | str | None = None,
    objective: str | None = None,
    cost: str | None = None,
    strategy: str | Iterable[Any] | None = None,
    within: Value | None = None,
    exclude: Any = None,
    plan: Any = None,
    effort: float | None = None,
    model: File | None = None,
    beta: Value | None = None,
    secondary: Value | None = None,
    r0: Value | None = None,
    chance: Value | None = None,
    chance_per: Value | None = None,
    delta: Value | None = None,
    sigma: Value | None = None,
    omega: Value | None = None,
    set: Mapping[str, Any] | None = None,
    infected: float | str | None = None,
    infected_nodes: Any = None,
    infected_among: Any = None,
    imported: Value | None = None,
    outside: Value | None = None,
    immune_nodes: Any = None,
    replay: bool = False,
    cycle: Value | None = None,
    no_repeat: bool = False,
    start: Value | None = None,
    check_from: Value | None = None,
    time: str | None = None,
    contacts: Value | None = None,
    no_reinfection: bool = False,
    runs: int | None = None,
    until: float | None = None,
    infectious_period: Value | None = None,
    latent_period: Value | None = None,
    period: Mapping[str, Any] | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    html: File | None = None,
    title: str | None = None,
    node_word: Value | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Choose which nodes to watch, so that an outbreak is noticed early.

    Args:
        network: A path, a networkx or igraph graph, a pandas or polars table of links, a SciPy or NumPy matrix, a
            Network, or the result of generate.
        budget: How many to watch: 25, 10% or 0.1 (default: as many as plan).
        objective: cases (default), for the fewest up to the alarm; or chance, for the best chance of an alarm at
            all.
        cost: What each node costs. budget is then a sum of costs, or a percentage of all.
        strategy: Any of optimize, degree, strength, risk, acquaintance, random; on replayed one-way records also
            ingoing-chain (default: all).
        within: Choose only within this group of nodes.
        exclude: Nodes that the choice must not touch, as a,b, role=nurse or @FILE. Or the nodes themselves.
        plan: Measure your own choice too, as a,b, role=nurse or @FILE. Or the nodes themselves.
        effort: How much work the search may do, as a multiple of the usual (default: 1).
        model: si, sis, sir, sirs, seir, rumor, or a model file (default: sir).
        beta: The infection rate for each unit of link weight: 0.3, a range 0.1..0.5, or by layer home=0.3,work=0.1.
            In sweep, a list such as 0.1,0.2 or FROM:TO:COUNT (default: a range around the threshold). A pair of
            numbers is a range, except in a sweep, and rates by name are for layers.
        secondary: In place of beta: how many others a first case infects on average, which is an epidemiologist's
            R0.
        r0: In place of beta: so many times the threshold of the node equations.
        chance: In place of beta, on a file with times: the chance that one contact infects.
        chance_per: For spells: the time in which chance holds, such as 15min (default: one unit).
        delta: The recovery rate (default: 1). Simulations take any rate as a range too, such as 0.2..0.5. In sweep,
            give a list.
        sigma: SEIR: the rate of becoming infectious.
        omega: SIRS: the rate of losing immunity.
        set: Set a parameter of a model file.
        infected: How many first cases: 25, 10% or 0.1 (default: 1 node).
        infected_nodes: The first cases, as a,b, role=nurse or @FILE. Or the nodes themselves.
        infected_among: Draw the first cases from these nodes, such as role=nurse. Or the nodes themselves.
        imported: Where nodes come and go: the chance that one is a case at its first arrival. It allows infected 0.
        outside: The rate at which each node is infected from outside. It needs until, and allows infected 0.
        immune_nodes: Nodes that cannot be infected, as a,b, role=nurse or @FILE. Or the nodes themselves.
        replay: Play the contacts in their order. The file must have times.
        cycle: The period with which the contacts repeat, in the unit of results (default: the record's).
        no_repeat: Play them once; the disease then runs its course without contacts.
        start: When the first cases appear, written as in the file, or random (default: where the cycle begins).
            With cases or tests, a time or a range A..B (default: any).
        check_from: On a replay: choose on the record before this time, and measure on the record from then on.
        time: continuous (default), or discrete, where rates are probabilities for a step.
        contacts: Discrete time: use each link with the chance that so many tries in a step give it; a number, all
            (default) or @ATTRIBUTE. In sweep, a list.
        no_reinfection: Discrete time: a node cannot recover and be infected in one step.
        runs: On how many outbreaks to measure the choices (default: 10000, and fewer on large networks).
        until: When each outbreak ends; a later alarm counts as none (default: when it is over).
        infectious_period: fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or
            weibull:mean=5,shape=2.
        latent_period: The same, for the time until a case is infectious.
        period: The same, for any compartment of a model file.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        html: Write a report: one page with figures, which works offline.
        title: A title for the report.
        node_word: What a node is: patient, or calf,calves (default: node).
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("sentinels", locals())


def generate(
    kind: str,
    network: Any = None,
    *,
    out: File | None = None,
    nodes: Value | None = None,
    mean_degree: Value | None = None,
    links: Value | None = None,
    sides: Value | None = None,
    rewire: Value | None = None,
    alpha: Value | None = None,
    degrees: File | None = None,
    sizes: Value | None = None,
    p_in: Value | None = None,
    p_out: Value | None = None,
    probabilities: Value | None = None,
    transmission: Value | None = None,
    assortativity: Value | None = None,
    moves: Value | None = None,
    hub: Value | None = None,
    ages: Any = None,
    households: Any = None,
    contacts: str | Iterable[Any] | None = None,
    places: str | Iterable[Any] | None = None,
    format: str | None = None,
    directed: bool = False,
    undirected: bool = False,
    unweighted: bool = False,
    weight: str | None = None,
    columns: Value | None = None,
    layer: str | None = None,
    where: Any = None,
    two_mode: bool = False,
    drop_nodes: Any = None,
    header: bool | None = None,
    separator: Value | None = None,
    decimal: Value | None = None,
    encoding: Value | None = None,
    sheet: Value | None = None,
    attributes: Any = None,
    from_: Value | None = None,
    to: Value | None = None,
    time_unit: Value | None = None,
    date_order: Value | None = None,
    contact_rate: Value | None = None,
    transfers: bool = False,
    gap: Value | None = None,
    present: Any = None,
    csv: File | None = None,
    seed: int | None = None,
    threads: int | None = None,
    quiet: bool = False,
) -> Result:
    """Generate a synthetic network, or rewire a given one.

    Args:
        kind: erdos-renyi, regular, ring, star, complete, bipartite, watts-strogatz, barabasi-albert, correlated,
            configuration, blocks, population, survey, rewire or regularize.
        network: The network to rewire or regularize, or the path of a survey.
        out: Write the network as .txt, .csv, .graphml, .gml, .net or .mtx, perhaps with .gz.
        nodes: The number of nodes.
        mean_degree: The mean number of neighbours.
        links: The number of links.
        sides: The sizes of the two sides.
        rewire: The probability that a link of the ring is moved.
        alpha: Below 0 assortative, above 0 disassortative.
        degrees: powerlaw:gamma=3,min=3,max=100, poisson:mean=6, or a file of degrees.
        sizes: The sizes of the blocks.
        p_in: The probability of a link within a block.
        p_out: The probability of a link between blocks.
        probabilities: A probability for each pair of blocks, as 0.3,0.01/0.01,0.2.
        transmission: For each level of contact, the chance that one passes an infection on.
        assortativity: Rewire to this value, keeping every degree.
        moves: Move so many links at random, or towards hub.
        hub: The node that the links are turned to.
        ages: Each age group with its count or share. It may be a data frame.
        households: Each household size with its count or share of the households. It may be a data frame.
        contacts: A setting's matrix of mean daily contacts between the age groups.
        places: Keep a layer's links inside places of about this size, such as school=25.
        format: edges, contacts, stays, matrix, adjacency-list, sif, pajek, gml, graphml, gexf, matrix-market, json,
            json-lines, dot or dl (default: recognised by content).
        directed: Links lead only from source to target.
        undirected: Links work both ways, whatever the file says.
        unweighted: Give every link weight 1.
        weight: The column or link attribute that is the weight.
        columns: The columns to read, by name or number: source=from,target=3,weight=hours,time=date. Spells have a
            start, and an end or a duration. Stays are node=patient,place=ward,start=in,end=out. A + joins columns
            into one name or time. Or each column's role in turn: source,skip,target.
        layer: The column or link attribute that splits the links into layers, such as home and work.
        where: Keep the rows that pass, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; also != and <. Or several
            tests, or the values to keep under each column's name.
        two_mode: The two ends are different kinds of node: person 1 is not place 1.
        drop_nodes: Leave out names that are no nodes, as in drop_nodes="-1,-2", or @FILE. Or the nodes themselves.
        header: Whether a table's first row is a header.
        separator: comma, semicolon, tab, bar or space.
        decimal: The decimal mark of the weights: point or comma.
        encoding: The text encoding, such as ISO-8859-2.
        sheet: The sheet of an Excel workbook (default: the first).
        attributes: A table of node attributes, with the names first. Or a data frame with the nodes in a column
            called name, node or id, or as the labels of its rows.
        from_: Leave out the contacts before this time, written as in the file.
        to: Leave out those after it. A date includes its whole day.
        time_unit: What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in
            days.
        date_order: dmy, mdy or ymd, where the dates leave that open.
        contact_rate: For stays: density (default), where each pair in a place has weight 1, or frequency, where it
            has 1/(n - 1).
        transfers: For stays: make the places the nodes, linked by those who move between them.
        gap: The longest time between two stays that counts as a transfer, such as 30 or 12h (default: 1).
        present: Who is there when: a table of name, start and end, or record for each node's first contact to its
            last. It implies replay. The table may be a data frame.
        csv: Write the main table to a file.
        seed: Make random results repeatable (default: drawn, and kept in the result).
        threads: Threads to use (default: all). Results do not depend on it.
        quiet: Show no progress.
    """
    return call("generate", locals())
