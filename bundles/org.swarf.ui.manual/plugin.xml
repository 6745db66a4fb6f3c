<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.manual.open" name="%manual" defaultHandler="org.swarf.ui.manual.OpenManual">
      <commandParameter id="place" name="%manual" optional="true"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.swarf.ui.keys" sequence="F1" commandId="org.swarf.ui.manual.open"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:swarf.help?before=org.swarf.ui.about">
      <command commandId="org.swarf.ui.manual.open" label="%manualEntry"/>
    </menuContribution>
  </extension>
</plugin>
