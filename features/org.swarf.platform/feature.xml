<?xml version="1.0" encoding="UTF-8"?>
<!-- What the product needs at run time, though no manifest says so. It is a feature of its own because
     a feature pins its bundles' versions, and these would clash with those of a user's Eclipse. -->
<feature id="org.swarf.platform" label="Swarf's own platform" version="0.1.0.qualifier">
  <includes id="org.swarf.feature" version="0.0.0"/>
  <plugin id="org.swarf.launcher" version="0.0.0"/>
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
  <plugin id="org.eclipse.e4.ui.swt.win32" os="win32" ws="win32" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
</feature>
