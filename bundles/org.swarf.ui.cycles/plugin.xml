<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.swarf.ui.cycles" name="%cycles" class="org.swarf.ui.cycles.CyclePerspective" icon="platform:/plugin/org.swarf.ui/icons/cycle.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.swarf.ui.cycles.editor" name="%cycles" class="org.swarf.ui.cycles.CycleEditor" extensions="cyc" default="true" icon="platform:/plugin/org.swarf.ui/icons/cycle.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.cycles.new" name="%new" defaultHandler="org.swarf.ui.cycles.CycleCommands"/>
    <command id="org.swarf.ui.cycles.do" name="%cycles" defaultHandler="org.swarf.ui.cycles.CycleCommands">
      <commandParameter id="org.swarf.ui.cycles.what" name="%cycles" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:swarf.file?before=new">
      <command commandId="org.swarf.ui.cycles.new"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=swarf.edit">
      <menu id="swarf.cycle" label="%cycleMenu">
        <visibleWhen checkEnabled="false"><with variable="activeEditorId"><equals value="org.swarf.ui.cycles.editor"/></with></visibleWhen>
        <command commandId="org.swarf.ui.cycles.do" label="%add"><parameter name="org.swarf.ui.cycles.what" value="ADD"/></command>
        <command commandId="org.swarf.ui.cycles.do" label="%copy"><parameter name="org.swarf.ui.cycles.what" value="COPY"/></command>
        <command commandId="org.swarf.ui.cycles.do" label="%delete"><parameter name="org.swarf.ui.cycles.what" value="DELETE"/></command>
        <command commandId="org.swarf.ui.cycles.do" label="%up"><parameter name="org.swarf.ui.cycles.what" value="UP"/></command>
        <command commandId="org.swarf.ui.cycles.do" label="%down"><parameter name="org.swarf.ui.cycles.what" value="DOWN"/></command>
        <command commandId="org.swarf.ui.cycles.do" label="%play"><parameter name="org.swarf.ui.cycles.what" value="PLAY"/></command>
        <command commandId="org.swarf.ui.cycles.do" label="%convert"><parameter name="org.swarf.ui.cycles.what" value="CONVERT"/></command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
