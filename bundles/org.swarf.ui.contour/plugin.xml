<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.swarf.ui.contour" name="Contour" class="org.swarf.ui.contour.ContourPerspective" icon="platform:/plugin/org.swarf.ui/icons/contour.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.swarf.ui.contour.editor" name="Contour" class="org.swarf.ui.contour.ContourEditor" extensions="icp,dxf" default="true" icon="platform:/plugin/org.swarf.ui/icons/contour.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.swarf.ui.contour.elements" name="Elements" class="org.swarf.ui.contour.ElementsView" icon="platform:/plugin/org.swarf.ui/icons/heading.svg"/>
    <view id="org.swarf.ui.contour.dimensions" name="Dimensions" class="org.swarf.ui.contour.DimensionsView" icon="platform:/plugin/org.swarf.ui/icons/icp-measure.svg"/>
    <view id="org.swarf.ui.contour.unsolved" name="Unsolved Elements" class="org.swarf.ui.contour.UnsolvedView" icon="platform:/plugin/org.swarf.ui/icons/problems.svg"/>
    <view id="org.swarf.ui.contour.fk" name="FK Graphics" class="org.swarf.ui.contour.FkView" icon="platform:/plugin/org.swarf.ui/icons/contour.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.contour.do" name="Contour" defaultHandler="org.swarf.ui.contour.ContourCommands">
      <commandParameter id="org.swarf.ui.contour.what" name="What" optional="false"/>
    </command>
    <command id="org.swarf.ui.contour.open" name="Edit the Contour at the Cursor" defaultHandler="org.swarf.ui.contour.ProgramCommands"/>
    <command id="org.swarf.ui.contour.convert" name="Convert FK to L, CC and C" defaultHandler="org.swarf.ui.contour.ProgramCommands"/>
    <command id="org.swarf.ui.contour.renumber" name="Renumber the Blocks" defaultHandler="org.swarf.ui.contour.ProgramCommands"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:swarf.file?before=new">
      <menu id="swarf.newContour" label="New &amp;Contour">
        <command commandId="org.swarf.ui.contour.do" label="Turning"><parameter name="org.swarf.ui.contour.what" value="new TURNING"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Face"><parameter name="org.swarf.ui.contour.what" value="new FACE"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Lateral Surface"><parameter name="org.swarf.ui.contour.what" value="new LATERAL"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Milling (XY)"><parameter name="org.swarf.ui.contour.what" value="new MILLING"/></command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:swarf.edit?after=program">
      <command commandId="org.swarf.ui.contour.open">
        <visibleWhen checkEnabled="false"><with variable="activeEditorId"><equals value="org.swarf.ui.editor"/></with></visibleWhen>
      </command>
      <command commandId="org.swarf.ui.contour.convert">
        <visibleWhen checkEnabled="false"><with variable="activeEditorId"><equals value="org.swarf.ui.editor"/></with></visibleWhen>
      </command>
      <command commandId="org.swarf.ui.contour.renumber">
        <visibleWhen checkEnabled="false"><with variable="activeEditorId"><equals value="org.swarf.ui.editor"/></with></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=swarf.edit">
      <menu id="swarf.contour" label="&amp;Contour">
        <visibleWhen checkEnabled="false"><with variable="activeEditorId"><equals value="org.swarf.ui.contour.editor"/></with></visibleWhen>
        <command commandId="org.swarf.ui.contour.do" label="Delete the Element"><parameter name="org.swarf.ui.contour.what" value="delete"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Remove Its Corner Form"><parameter name="org.swarf.ui.contour.what" value="square"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Choose Its Solution Again"><parameter name="org.swarf.ui.contour.what" value="unchoose"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Split after It"><parameter name="org.swarf.ui.contour.what" value="split"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Rejoin"><parameter name="org.swarf.ui.contour.what" value="rejoin"/></command>
        <separator name="whole" visible="true"/>
        <command commandId="org.swarf.ui.contour.do" label="Shift..."><parameter name="org.swarf.ui.contour.what" value="shift"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Reverse"><parameter name="org.swarf.ui.contour.what" value="reverse"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Mirror Left to Right"><parameter name="org.swarf.ui.contour.what" value="mirrorAcross"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Mirror Top to Bottom"><parameter name="org.swarf.ui.contour.what" value="mirrorUp"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Fit the View"><parameter name="org.swarf.ui.contour.what" value="fit"/></command>
        <separator name="export" visible="true"/>
        <command commandId="org.swarf.ui.contour.do" label="Export as DIN..."><parameter name="org.swarf.ui.contour.what" value="DIN"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Export as Klartext..."><parameter name="org.swarf.ui.contour.what" value="KLARTEXT"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Export as FK..."><parameter name="org.swarf.ui.contour.what" value="FK"/></command>
        <command commandId="org.swarf.ui.contour.do" label="Export as DXF..."><parameter name="org.swarf.ui.contour.what" value="DXF"/></command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
