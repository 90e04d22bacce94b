<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.extenta.core.feature" label="Extenta core" version="1.0.0.qualifier">
  <plugin id="org.extenta.model" version="0.0.0"/>
  <plugin id="org.extenta.spi" version="0.0.0"/>
  <plugin id="org.extenta.ratelaws" version="0.0.0"/>
  <plugin id="org.extenta.importers" version="0.0.0"/>
  <plugin id="org.extenta.exporters" version="0.0.0"/>
  <plugin id="org.extenta.solvers" version="0.0.0"/>
  <plugin id="org.extenta.study" version="0.0.0"/>
  <plugin id="org.extenta.simulation" version="0.0.0"/>
  <plugin id="org.extenta.transformation" version="0.0.0"/>
  <plugin id="org.extenta.calorimetry" version="0.0.0"/>
  <plugin id="org.extenta.spectroscopy" version="0.0.0"/>
  <plugin id="org.extenta.reconciliation" version="0.0.0"/>
  <plugin id="org.extenta.fitting" version="0.0.0"/>
  <plugin id="org.extenta.prediction" version="0.0.0"/>
  <plugin id="org.extenta.analysis" version="0.0.0"/>
  <plugin id="org.extenta.report" version="0.0.0"/>
  <plugin id="org.extenta.workspace" version="0.0.0"/>
  <plugin id="org.extenta.sharing" version="0.0.0"/>
  <plugin id="org.extenta.sharing.cli" version="0.0.0"/>
  <plugin id="org.extenta.plugins" version="0.0.0"/>
  <plugin id="org.extenta.cli" version="0.0.0"/>
  <plugin id="org.extenta.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <!-- For plug-ins, whose build tools import the annotations that the API carries. -->
  <plugin id="org.jspecify.jspecify" version="0.0.0"/>
</feature>
