/** What the ATM and IP models share in presenting a finished run. One thread uses each object. */
@NullMarked
package dev.simkit.networks.internal.report;

import org.jspecify.annotations.NullMarked;
