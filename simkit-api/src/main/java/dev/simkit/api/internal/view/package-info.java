/**
 * What a network model tells the page that draws its run. Nothing here changes a run's answer:
 * figures over time travel as trace lines, which cost nothing unless someone reads them. It is not
 * part of the public API.
 */
@NullMarked
package dev.simkit.api.internal.view;

import org.jspecify.annotations.NullMarked;
