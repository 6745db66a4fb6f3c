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
    <perspective id="org.swarf.ui.program" name="%program" class="org.swarf.ui.app.ProgramPerspective" icon="icons/file.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.swarf.ui.files" name="%files" class="org.swarf.ui.FilesView" icon="icons/folder.svg"/>
    <view id="org.swarf.ui.outline" name="%outline" class="org.swarf.ui.views.OutlineView" icon="icons/heading.svg"/>
    <view id="org.swarf.ui.problems" name="%problems" class="org.swarf.ui.views.ProblemsView" icon="icons/problems.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.swarf.ui.start" name="%start" class="org.swarf.ui.app.StartPage" icon="icons/start.svg"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.newMill" name="%newMillingProgram" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.newLathe" name="%newTurningProgram" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.open" name="%open" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.openFolder" name="%openFolder" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.versions" name="%earlierVersions" defaultHandler="org.swarf.ui.guard.VersionsCommand"/>
    <command id="org.swarf.ui.theme" name="%switchLightAndDark" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.english" name="English" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.german" name="Deutsch" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.start" name="%startPage" defaultHandler="org.swarf.ui.app.FileCommands"/>
    <command id="org.swarf.ui.about" name="%aboutSwarf" defaultHandler="org.swarf.ui.app.FileCommands"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.swarf.ui.keys" name="Swarf" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+N" commandId="org.swarf.ui.newMill"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+O" commandId="org.swarf.ui.open"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
  </extension>

  <!-- Another Eclipse has File, Edit and Help of its own, and gets Swarf's only in Swarf's perspectives. -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.swarf.ui.inUse">
      <or>
        <systemTest property="eclipse.product" value="org.swarf.ui.product"/>
        <with variable="activeWorkbenchWindow.activePerspective">
          <or>
            <equals value="org.swarf.ui.classroom.exercise"/>
            <equals value="org.swarf.ui.classroom.manual"/>
            <equals value="org.swarf.ui.classroom.teaching"/>
            <equals value="org.swarf.ui.contour"/>
            <equals value="org.swarf.ui.cycles"/>
            <equals value="org.swarf.ui.program"/>
            <equals value="org.swarf.ui.simulation"/>
            <equals value="org.swarf.ui.transfer"/>
            <equals value="org.swarf.ui.workshop"/>
          </or>
        </with>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="swarf.file" label="%fileMenu">
        <visibleWhen><reference definitionId="org.swarf.ui.inUse"/></visibleWhen>
        <command commandId="org.swarf.ui.newMill" label="%newMillingProgramDialog" mnemonic="M"/>
        <command commandId="org.swarf.ui.newLathe" label="%newTurningProgramDialog" mnemonic="T"/>
        <separator name="new" visible="false"/>
        <command commandId="org.swarf.ui.open" label="%openDialog" mnemonic="O"/>
        <command commandId="org.swarf.ui.openFolder" label="%openFolderDialog" mnemonic="F"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" label="%save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="%saveAsDialog" mnemonic="A" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.saveAll" label="%saveAll" mnemonic="l" icon="icons/save.svg"/>
        <command commandId="org.swarf.ui.versions" label="%earlierVersionsDialog" mnemonic="V"/>
        <command commandId="org.eclipse.ui.file.close" label="%close" mnemonic="C"/>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="%quit" mnemonic="Q"/>
      </menu>
      <menu id="swarf.edit" label="%editMenu">
        <visibleWhen><reference definitionId="org.swarf.ui.inUse"/></visibleWhen>
        <command commandId="org.eclipse.ui.edit.undo" label="%undo" mnemonic="U" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" label="%redo" mnemonic="R" icon="icons/redo.svg"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" label="%cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" label="%copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" label="%paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.selectAll" label="%selectAll" mnemonic="A"/>
        <separator name="find" visible="true"/>
        <command commandId="org.eclipse.ui.edit.findReplace" label="%findAndReplaceDialog" mnemonic="F" icon="icons/find.svg"/>
        <command commandId="org.eclipse.ui.edit.text.goto.line" label="%goToLineDialog" mnemonic="G"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="%propose" mnemonic="o"/>
        <separator name="program" visible="true"/>
      </menu>
      <menu id="swarf.view" label="%viewMenu">
        <visibleWhen><reference definitionId="org.swarf.ui.inUse"/></visibleWhen>
        <command commandId="org.swarf.ui.start" label="%startPage" mnemonic="S"/>
        <command commandId="org.swarf.ui.theme" label="%switchLightAndDark" mnemonic="L"/>
        <command commandId="org.eclipse.ui.edit.text.zoomIn" label="%largerText" mnemonic="T"/>
        <command commandId="org.eclipse.ui.edit.text.zoomOut" label="%smallerText" mnemonic="m"/>
        <menu label="%languageMenu">
          <command commandId="org.swarf.ui.english"/>
          <command commandId="org.swarf.ui.german"/>
        </menu>
      </menu>
      <menu id="swarf.help" label="%helpMenu">
        <visibleWhen><reference definitionId="org.swarf.ui.inUse"/></visibleWhen>
        <command commandId="org.swarf.ui.about" label="%aboutSwarf" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="swarf.tools">
        <command commandId="org.swarf.ui.open" icon="icons/folder.svg"/>
        <command commandId="org.eclipse.ui.file.save" tooltip="%save" icon="icons/save.svg"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.eclipse.ui.edit.undo" tooltip="%undo" icon="icons/undo.svg"/>
        <command commandId="org.eclipse.ui.edit.redo" tooltip="%redo" icon="icons/redo.svg"/>
        <command id="org.eclipse.ui.edit.findReplace" commandId="org.eclipse.ui.edit.findReplace" tooltip="%findAndReplace" icon="icons/find.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
