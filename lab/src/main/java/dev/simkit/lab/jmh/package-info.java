/**
 * JMH benchmarks of the kernels' parts. In each, one operation is one event. JMH fills in the
 * parameters and calls the set-up methods before it uses any other field.
 */
@NullMarked
package dev.simkit.lab.jmh;

import org.jspecify.annotations.NullMarked;
