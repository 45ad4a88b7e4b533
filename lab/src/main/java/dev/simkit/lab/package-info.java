/**
 * What {@code ./simkit lab} adds to the commands: measurements for SimKit's own developers, which
 * need libraries that are not shipped. Nothing here is an API.
 */
@NullMarked
package dev.simkit.lab;

import org.jspecify.annotations.NullMarked;
