/** What is studied: a disease as data, the population that it meets, and how it starts. */
@NullMarked
package dev.firebreak.model;

import org.jspecify.annotations.NullMarked;
