<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.swarf.mill.itnc530">
  <implementation class="org.swarf.mill.Itnc530"/>
  <service><provide interface="org.swarf.control.Control"/></service>
</scr:component>
