<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.swarf.ui.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.swarf.ui.application" name="Swarf">
      <property name="appName" value="Swarf"/>
      <property name="cssTheme" value="org.swarf.ui.light"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.swarf.ui.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.swarf.ui.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.swarf.ui.program" name="Program" class="org.swarf.ui.app.ProgramPerspective" icon="icons/file.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.swarf.ui.files" name="Files" class="org.swarf.ui.FilesView" icon="icons/folder.svg"/>
    <view id="org.swarf.ui.outline" name="Outline" class="org.swarf.ui.views.OutlineView" icon="icons/heading.svg"/>
    <view id="org.swarf.ui.problems" name="Problems" class="org.swarf.ui.views.ProblemsView" icon="icons/problems.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.swarf.ui.start" name="Start" class="org.swarf.ui.app.StartPage" icon="icons/start.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.newMill" name="New Milling Program" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.newLathe" name="New Turning Program" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.open" name="Open" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.openFolder" name="Open Folder" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.theme" name="Switch Light and Dark" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.start" name="Start Page" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.about" name="About Swarf" defaultHandler="org.swarf.ui.app.FileCommands"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.swarf.ui.keys" name="Swarf" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+N" commandId="org.swarf.ui.newMill"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+O" commandId="org.swarf.ui.open"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="swarf.file" label="&amp;File">
        <command commandId="org.swarf.ui.newMill" label="New Milling Program..." mnemonic="M"/>
        <command commandId="org.swarf.ui.newLathe" label="New Turning Program..." mnemonic="T"/>
        <separator name="new" visible="false"/>
        <command commandId="org.swarf.ui.open" label="Open..." mnemonic="O"/>
        <command commandId="org.swarf.ui.openFolder" label="Open Folder..." mnemonic="F"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As..." mnemonic="A" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="Save All" mnemonic="l" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.close" label="Close" mnemonic="C"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="swarf.edit" label="&amp;Edit">
        <command commandId="org.eclipse.ui.edit.undo" label="Undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="Redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="Select All" mnemonic="A"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="Find and Replace..." mnemonic="F" icon="icons/find.svg"/>
        <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to Line..." mnemonic="G"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Propose" mnemonic="o"/>
        <separator name="program" visible="true"/>
      </menu>
      <menu id="swarf.view" label="&amp;View">
        <command commandId="org.swarf.ui.start" label="Start Page" mnemonic="S"/>
        <command commandId="org.swarf.ui.theme" label="Switch Light and Dark" mnemonic="L"/>
        <command commandId="org.eclipse.ui.edit.text.zoomIn" label="Larger Text" mnemonic="T"/>
        <command commandId="org.eclipse.ui.edit.text.zoomOut" label="Smaller Text" mnemonic="m"/>
      </menu>
      <menu id="swarf.help" label="&amp;Help">
        <command commandId="org.swarf.ui.about" label="About Swarf" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="swarf.tools">
        <command commandId="org.swarf.ui.open" icon="icons/folder.svg"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
        <command commandId="org.eclipse.ui.edit.findReplace" icon="icons/find.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
