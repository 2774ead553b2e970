/** The working of a response during a run: its rules, their effects, and the contacts that get through. */
@NullMarked
package dev.firebreak.internal.engine.response;

import org.jspecify.annotations.NullMarked;
