/**
 * Settings and files that several workloads read alike. All of it runs while a model is built, on
 * the thread that builds it.
 */
@NullMarked
package dev.simkit.benchmarks.internal.input;

import org.jspecify.annotations.NullMarked;
