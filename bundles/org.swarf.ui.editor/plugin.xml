<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.swarf.ui.editor" name="Program" class="org.swarf.ui.editor.ProgramEditor"
        contributorClass="org.eclipse.ui.texteditor.BasicTextEditorActionContributor"
        icon="platform:/plugin/org.swarf.ui/icons/file.svg"/>
  </extension>
</plugin>
