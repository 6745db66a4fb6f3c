<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.swarf.feature" label="Swarf" version="0.1.0.qualifier">
  <!-- The front ends and the controls; the product adds what these require. -->
  <plugin id="org.swarf.cli" version="0.0.0"/>
  <plugin id="org.swarf.teach" version="0.0.0"/>
  <plugin id="org.swarf.lathe" version="0.0.0"/>
  <plugin id="org.swarf.tables" version="0.0.0"/>
  <plugin id="org.swarf.mill" version="0.0.0"/>
  <plugin id="org.swarf.ui" version="0.0.0"/>
  <plugin id="org.swarf.ui.contour" version="0.0.0"/>
  <plugin id="org.swarf.assist" version="0.0.0"/>
  <plugin id="org.swarf.lsp" version="0.0.0"/>
  <plugin id="org.swarf.pictures" version="0.0.0"/>
  <plugin id="org.swarf.dialog" version="0.0.0"/>
  <plugin id="org.swarf.ui.cycles" version="0.0.0"/>
  <plugin id="org.swarf.ui.workshop" version="0.0.0"/>
  <plugin id="org.swarf.ui.help" version="0.0.0"/>
  <plugin id="org.swarf.ui.dialog" version="0.0.0"/>
  <plugin id="org.swarf.classroom" version="0.0.0"/>
  <plugin id="org.swarf.ui.classroom" version="0.0.0"/>
  <plugin id="org.swarf.ui.editor" version="0.0.0"/>
  <plugin id="org.swarf.ui.graphics" version="0.0.0"/>
  <plugin id="org.swarf.ui.simulation" version="0.0.0"/>

  <!-- Needed at run time, though no manifest says so. -->
  <plugin id="org.swarf.ui.gefcompat" version="0.0.0"/>
  <plugin id="org.swarf.ui.de.jface" version="0.0.0"/>
  <plugin id="org.swarf.ui.de.workbench" version="0.0.0"/>
  <plugin id="org.swarf.ui.de.tabs" version="0.0.0"/>
  <plugin id="org.swarf.ui.de.texteditor" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" os="linux" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
</feature>
