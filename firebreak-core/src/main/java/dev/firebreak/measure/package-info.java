/** How vulnerable a network is: epidemic thresholds, viral conductance, SIR vulnerability, and who contributes to them. */
@NullMarked
package dev.firebreak.measure;

import org.jspecify.annotations.NullMarked;
