<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Extenta" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="Extenta"/>
      <property name="applicationXMI" value="org.extenta.ui/Application.e4xmi"/>
      <property name="cssTheme" value="org.extenta.ui.light"/>
      <!-- A saved model would outlive the plug-ins that it names. The layout is kept in the preferences. -->
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.extenta.ui.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.extenta.ui.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
</plugin>
