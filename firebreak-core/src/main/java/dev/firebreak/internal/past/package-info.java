/** An outbreak as it stands now, for runs that go on from it. It knows nothing of how that was found. */
@NullMarked
package dev.firebreak.internal.past;

import org.jspecify.annotations.NullMarked;
