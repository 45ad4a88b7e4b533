/** What the ATM and IP models share. */
open module simkit.networks {
  requires transitive simkit.api;
  requires simkit.text;
  requires java.xml;
  requires de.siegmar.fastcsv;
  requires org.apache.commons.text;
  requires com.fasterxml.jackson.core;
  requires org.yaml.snakeyaml;
  requires static org.jspecify;

  exports dev.simkit.ip.tcp;
  exports dev.simkit.ip.topology;
  exports dev.simkit.networks.internal.file;
  exports dev.simkit.networks.internal.graph;
  exports dev.simkit.networks.internal.report;
  exports dev.simkit.networks.internal.trace;
}
