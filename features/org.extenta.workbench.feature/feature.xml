<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.extenta.workbench.feature" label="Extenta workbench" version="1.0.0.qualifier">
  <plugin id="org.extenta.ui" version="0.0.0"/>
  <plugin id="org.extenta.ui.plugins" version="0.0.0"/>
  <plugin id="org.extenta.ui.input" version="0.0.0"/>
  <plugin id="org.extenta.ui.sharing" version="0.0.0"/>
  <plugin id="org.extenta.ui.charts" version="0.0.0"/>
  <plugin id="org.extenta.ui.results" version="0.0.0"/>
  <plugin id="org.extenta.ui.predict" version="0.0.0"/>
  <!-- Nothing pulls these in from a Maven location: without them the build passes and the window fails. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" version="0.0.0" os="macosx" ws="cocoa" arch="x86_64"/>
</feature>
