package dev.firebreak.internal.remote;

import dev.firebreak.Execution;
import dev.firebreak.internal.steady.MeanStates;
import dev.firebreak.network.NetworkOutline;

/** A network whose links stay on other machines. */
public interface RemoteNetwork {
    NetworkOutline outline();

    /** Returns how many neighbours a node has. */
    int degree(int node);

    MeanStates states(Execution execution);
}
