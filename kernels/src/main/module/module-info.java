/** The kernels, which the API finds as services, and the interface for other people's. */
open module simkit.kernels {
  requires transitive simkit.api;
  requires simkit.text;
  requires org.agrona.core;
  requires org.jctools.core;
  requires org.objectweb.asm.tree.analysis;
  requires org.objenesis;
  requires static org.jspecify;

  exports dev.simkit.kernels.internal.analysis;
  exports dev.simkit.kernels.internal.auto;
  exports dev.simkit.kernels.internal.cel;
  exports dev.simkit.kernels.internal.check;
  exports dev.simkit.kernels.internal.checkpoint;
  exports dev.simkit.kernels.internal.conservative;
  exports dev.simkit.kernels.internal.inspection;
  exports dev.simkit.kernels.internal.io;
  exports dev.simkit.kernels.internal.partition;
  exports dev.simkit.kernels.internal.queue;
  exports dev.simkit.kernels.internal.run;
  exports dev.simkit.kernels.internal.state;
  exports dev.simkit.kernels.internal.stretch;
  exports dev.simkit.kernels.internal.sync;
  exports dev.simkit.kernels.internal.tas;
  exports dev.simkit.kernels.internal.ticks;
  exports dev.simkit.kernels.internal.elp;
  exports dev.simkit.kernels.internal.wai;
  exports dev.simkit.kernels.internal.warp;
  exports dev.simkit.spi;

  uses dev.simkit.spi.CustomEventList;
  uses dev.simkit.spi.CustomKernel;

  provides dev.simkit.api.internal.Checker with
      dev.simkit.kernels.internal.check.ModelCheck;
  provides dev.simkit.api.internal.KernelSource with
      dev.simkit.kernels.internal.plugin.PluginSource;
  provides dev.simkit.api.internal.Kernel with
      dev.simkit.kernels.internal.cel.CelKit,
      dev.simkit.kernels.internal.warp.WarpKit,
      dev.simkit.kernels.internal.wai.WaiKit,
      dev.simkit.kernels.internal.tas.TasKit,
      dev.simkit.kernels.internal.elp.Elp,
      dev.simkit.kernels.internal.auto.Auto;
}
