/** The IP network models. */
open module simkit.ip.models {
  requires transitive simkit.networks;
  requires simkit.text;
  requires static org.jspecify;

  exports dev.simkit.ip.internal.file;
  exports dev.simkit.ip.internal.packet;
  exports dev.simkit.ip.internal.scenario;

  provides dev.simkit.api.scenario.ScenarioProvider with
      dev.simkit.ip.internal.scenario.IpScenarios;
}
