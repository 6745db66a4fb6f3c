<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.swarf.feature" label="Swarf" version="0.1.0.qualifier">
  <description>An offline programming workstation for HEIDENHAIN mills and lathes. It is independent of HEIDENHAIN.</description>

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
  <plugin id="org.swarf.report" version="0.0.0"/>
  <plugin id="org.swarf.transfer" version="0.0.0"/>
  <plugin id="org.swarf.ui.transfer" version="0.0.0"/>
  <plugin id="org.swarf.ui.help" version="0.0.0"/>
  <plugin id="org.swarf.manual" version="0.0.0"/>
  <plugin id="org.swarf.ui.manual" version="0.0.0"/>
  <plugin id="org.swarf.ui.dialog" version="0.0.0"/>
  <plugin id="org.swarf.classroom" version="0.0.0"/>
  <plugin id="org.swarf.ui.classroom" version="0.0.0"/>
  <plugin id="org.swarf.ui.editor" version="0.0.0"/>
  <plugin id="org.swarf.ui.graphics" version="0.0.0"/>
  <plugin id="org.swarf.ui.simulation" version="0.0.0"/>

  <!-- Needed at run time, though no manifest says so. -->
  <plugin id="org.swarf.ui.gefcompat" version="0.0.0"/>
</feature>
