/** What people do about an outbreak, as rules: when something is done, to whom, and what. */
@NullMarked
package dev.firebreak.response;

import org.jspecify.annotations.NullMarked;
