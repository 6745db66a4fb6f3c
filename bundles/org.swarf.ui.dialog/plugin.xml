<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.swarf.ui.dialog" name="%dialogs" class="org.swarf.ui.dialog.DialogView"
        icon="platform:/plugin/org.swarf.ui/icons/keypad.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.dialog.keypad" name="%keypad" defaultHandler="org.swarf.ui.dialog.DialogCommands"/>
    <command id="org.swarf.ui.dialog.form" name="%form" defaultHandler="org.swarf.ui.dialog.DialogCommands"/>
    <command id="org.swarf.ui.dialog.softKey" name="%keypad"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.swarf.ui.dialog.prompt" name="%dialogs" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- The command has no handler, so the key reaches the prompt and does not open the manual. -->
    <key schemeId="org.swarf.ui.keys" contextId="org.swarf.ui.dialog.prompt" sequence="F1" commandId="org.swarf.ui.dialog.softKey"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+T" commandId="org.swarf.ui.dialog.keypad"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+CR" commandId="org.swarf.ui.dialog.form"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:swarf.program?after=calculator">
      <command commandId="org.swarf.ui.dialog.keypad" icon="platform:/plugin/org.swarf.ui/icons/keypad.svg"/>
      <command commandId="org.swarf.ui.dialog.form"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:swarf.tools?after=org.eclipse.ui.edit.findReplace">
      <command commandId="org.swarf.ui.dialog.keypad" icon="platform:/plugin/org.swarf.ui/icons/keypad.svg"/>
    </menuContribution>
  </extension>
</plugin>
