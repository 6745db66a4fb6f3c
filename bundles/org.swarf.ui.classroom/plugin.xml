<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.swarf.ui.classroom.exercise" name="%exercise" class="org.swarf.ui.classroom.Layouts" icon="platform:/plugin/org.swarf.ui/icons/keypad.svg"/>
    <perspective id="org.swarf.ui.classroom.teaching" name="%teaching" class="org.swarf.ui.classroom.Layouts" icon="platform:/plugin/org.swarf.ui/icons/keypad.svg"/>
    <perspective id="org.swarf.ui.classroom.manual" name="%manual" class="org.swarf.ui.classroom.Layouts" icon="platform:/plugin/org.swarf.ui/icons/keypad.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.swarf.ui.contour">
      <view id="org.swarf.ui.classroom.drawing" relative="org.eclipse.ui.editorss" relationship="top" ratio="0.45" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.swarf.ui.classroom.task" name="%task" class="org.swarf.ui.classroom.TaskView" icon="platform:/plugin/org.swarf.ui/icons/heading.svg"/>
    <view id="org.swarf.ui.classroom.drawing" name="%drawing" class="org.swarf.ui.classroom.DrawingView" icon="platform:/plugin/org.swarf.ui/icons/contour.svg"/>
    <view id="org.swarf.ui.classroom.result" name="%result" class="org.swarf.ui.classroom.ResultView" icon="platform:/plugin/org.swarf.ui/icons/problems.svg"/>
    <view id="org.swarf.ui.classroom.lesson" name="%lesson" class="org.swarf.ui.classroom.LessonView" icon="platform:/plugin/org.swarf.ui/icons/start.svg"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.swarf.ui.classroom.panel" name="%manual" class="org.swarf.ui.classroom.ManualPanel" icon="platform:/plugin/org.swarf.ui/icons/keypad.svg"/>
    <editor id="org.swarf.ui.classroom.forwarder" name="%exercise" class="org.swarf.ui.classroom.Forwarder" extensions="exercise,lesson" default="true" icon="platform:/plugin/org.swarf.ui/icons/start.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.swarf.ui.classroom.exercises" name="%exercises" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
    <command id="org.swarf.ui.classroom.check" name="%check" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
    <command id="org.swarf.ui.classroom.showTask" name="%showTask" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
    <command id="org.swarf.ui.classroom.make" name="%make" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
    <command id="org.swarf.ui.classroom.lessons" name="%lessons" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
    <command id="org.swarf.ui.classroom.record" name="%record" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
    <command id="org.swarf.ui.classroom.present" name="%present" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
    <command id="org.swarf.ui.classroom.mill" name="%mill" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
    <command id="org.swarf.ui.classroom.lathe" name="%lathe" defaultHandler="org.swarf.ui.classroom.ClassroomCommands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key schemeId="org.swarf.ui.keys" sequence="F9" commandId="org.swarf.ui.classroom.check"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+M2+D" commandId="org.swarf.ui.classroom.showTask"/>
    <key schemeId="org.swarf.ui.keys" sequence="M1+M2+P" commandId="org.swarf.ui.classroom.present"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=swarf.help">
      <menu id="swarf.classroom" label="%menu">
        <command commandId="org.swarf.ui.classroom.exercises"/>
        <command commandId="org.swarf.ui.classroom.check"/>
        <command commandId="org.swarf.ui.classroom.showTask"/>
        <command commandId="org.swarf.ui.classroom.make"/>
        <separator name="lessons" visible="true"/>
        <command commandId="org.swarf.ui.classroom.lessons"/>
        <command commandId="org.swarf.ui.classroom.record"/>
        <command commandId="org.swarf.ui.classroom.present"/>
        <separator name="mill" visible="true"/>
        <command commandId="org.swarf.ui.classroom.mill"/>
        <command commandId="org.swarf.ui.classroom.lathe"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
