<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.swarf.ui.transfer" name="%transfer" class="org.swarf.ui.transfer.TransferPerspective" icon="platform:/plugin/org.swarf.ui/icons/folder.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.swarf.ui.transfer" name="%transfer" class="org.swarf.ui.transfer.TransferPage" icon="platform:/plugin/org.swarf.ui/icons/folder.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.transfer.sheet" name="%sheet" defaultHandler="org.swarf.ui.transfer.PaperCommands"/>
    <command id="org.swarf.ui.transfer.listing" name="%listing" defaultHandler="org.swarf.ui.transfer.PaperCommands"/>
    <command id="org.swarf.ui.transfer.transfer" name="%transfer" defaultHandler="org.swarf.ui.transfer.TransferCommands"/>
    <command id="org.swarf.ui.transfer.backUp" name="%backUp" defaultHandler="org.swarf.ui.transfer.TransferCommands"/>
    <command id="org.swarf.ui.transfer.restore" name="%restore" defaultHandler="org.swarf.ui.transfer.TransferCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.swarf.ui.keys" sequence="M1+P" commandId="org.swarf.ui.transfer.listing"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:swarf.file?before=exit">
      <separator name="machine" visible="true"/>
      <command commandId="org.swarf.ui.transfer.sheet"/>
      <command commandId="org.swarf.ui.transfer.listing"/>
      <command commandId="org.swarf.ui.transfer.transfer"/>
    </menuContribution>
    <menuContribution locationURI="menu:swarf.workshop?after=files">
      <command commandId="org.swarf.ui.transfer.backUp"/>
      <command commandId="org.swarf.ui.transfer.restore"/>
    </menuContribution>
  </extension>
</plugin>
