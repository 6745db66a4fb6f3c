<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.swarf.ui.workshop" name="%workshop" class="org.swarf.ui.workshop.WorkshopPerspective" icon="platform:/plugin/org.swarf.ui/icons/tool.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.swarf.ui.workshop.table" name="%table" class="org.swarf.ui.workshop.TablesEditor" extensions="t,tch,pr,d,pnt,p,cdt,tab,csv" default="true" icon="platform:/plugin/org.swarf.ui/icons/table.svg"/>
    <editor id="org.swarf.ui.workshop.machine" name="%machine" class="org.swarf.ui.workshop.MachineEditor" extensions="machine" default="true" icon="platform:/plugin/org.swarf.ui/icons/machine.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.workshop.do" name="%workshop" defaultHandler="org.swarf.ui.workshop.WorkshopCommands">
      <commandParameter id="org.swarf.ui.workshop.what" name="%what" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=swarf.view">
      <menu id="swarf.workshop" label="%workshopMenu">
        <command commandId="org.swarf.ui.workshop.do" label="%millTools"><parameter name="org.swarf.ui.workshop.what" value="millTools"/></command>
        <command commandId="org.swarf.ui.workshop.do" label="%latheTools"><parameter name="org.swarf.ui.workshop.what" value="latheTools"/></command>
        <command commandId="org.swarf.ui.workshop.do" label="%cutting"><parameter name="org.swarf.ui.workshop.what" value="cutting"/></command>
        <menu label="%newTable">
          <command commandId="org.swarf.ui.workshop.do" label="%TOOLS"><parameter name="org.swarf.ui.workshop.what" value="TOOLS"/></command>
          <command commandId="org.swarf.ui.workshop.do" label="%POCKETS"><parameter name="org.swarf.ui.workshop.what" value="POCKETS"/></command>
          <command commandId="org.swarf.ui.workshop.do" label="%PRESETS"><parameter name="org.swarf.ui.workshop.what" value="PRESETS"/></command>
          <command commandId="org.swarf.ui.workshop.do" label="%DATUMS"><parameter name="org.swarf.ui.workshop.what" value="DATUMS"/></command>
          <command commandId="org.swarf.ui.workshop.do" label="%POINTS"><parameter name="org.swarf.ui.workshop.what" value="POINTS"/></command>
          <command commandId="org.swarf.ui.workshop.do" label="%PALLETS"><parameter name="org.swarf.ui.workshop.what" value="PALLETS"/></command>
          <command commandId="org.swarf.ui.workshop.do" label="%CUTTING_DATA"><parameter name="org.swarf.ui.workshop.what" value="CUTTING_DATA"/></command>
          <command commandId="org.swarf.ui.workshop.do" label="%FREE"><parameter name="org.swarf.ui.workshop.what" value="FREE"/></command>
          <command commandId="org.swarf.ui.workshop.do" label="%LATHE_TOOLS"><parameter name="org.swarf.ui.workshop.what" value="LATHE_TOOLS"/></command>
        </menu>
        <separator name="machine" visible="true"/>
        <command commandId="org.swarf.ui.workshop.do" label="%settings"><parameter name="org.swarf.ui.workshop.what" value="settings"/></command>
        <command commandId="org.swarf.ui.workshop.do" label="%choose"><parameter name="org.swarf.ui.workshop.what" value="choose"/></command>
        <separator name="files" visible="true"/>
        <command commandId="org.swarf.ui.workshop.do" label="%files"><parameter name="org.swarf.ui.workshop.what" value="files"/></command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
