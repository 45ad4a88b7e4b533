/** What a model compiles against. Packages named internal are no part of the API. */
module simkit.api {
  requires HdrHistogram;
  requires org.agrona.core;
  requires jdk.unsupported;
  requires static org.jspecify;

  exports dev.simkit.api;
  exports dev.simkit.api.internal;
  exports dev.simkit.api.internal.object;
  exports dev.simkit.api.internal.view;
  exports dev.simkit.api.process;
  exports dev.simkit.api.scenario;
  exports dev.simkit.api.state;

  uses dev.simkit.api.internal.Checker;
  uses dev.simkit.api.internal.Kernel;
  uses dev.simkit.api.internal.KernelSource;
}
