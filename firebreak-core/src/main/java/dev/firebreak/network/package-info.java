/** Contact networks: building them, and describing their structure. */
@NullMarked
package dev.firebreak.network;

import org.jspecify.annotations.NullMarked;
