/** The ATM network models. */
open module simkit.atm.models {
  requires transitive simkit.networks;
  requires simkit.text;
  requires static org.jspecify;

  exports dev.simkit.atm;
  exports dev.simkit.atm.internal.cell;
  exports dev.simkit.atm.internal.file;
  exports dev.simkit.atm.internal.network;
  exports dev.simkit.atm.internal.signalling;
  exports dev.simkit.atm.internal.switching;
  exports dev.simkit.atm.internal.traffic;

  provides dev.simkit.api.scenario.ScenarioProvider with
      dev.simkit.atm.AtmScenarios;
}
