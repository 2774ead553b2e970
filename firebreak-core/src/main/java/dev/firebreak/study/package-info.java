/** Work that joins several methods: a sweep over infection rates, and what plans of protection do to one disease. */
@NullMarked
package dev.firebreak.study;

import org.jspecify.annotations.NullMarked;
