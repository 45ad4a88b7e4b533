package dev.simkit.ip.internal.scenario;

import dev.simkit.ip.internal.packet.HopWork;

/** The defaults in which the grid scenarios differ. */
record GridDefaults(int size, int packetBytes, String interval, HopWork work) {
  /** A small grid whose events have no added work. */
  static final GridDefaults LIGHT = new GridDefaults(10, 1_400, "0.5ms", HopWork.NONE);

  /** The starred values in Table 1 of Wang et al. (2012). */
  static final GridDefaults WANG = new GridDefaults(50, 1_400, "0.5ms", new HopWork(3_000, 60_000));

  /** The network of their figures 3 to 7, which vary the work. */
  static final GridDefaults WANG_SMALL = new GridDefaults(10, 1_000, "50us", WANG.work);
}
