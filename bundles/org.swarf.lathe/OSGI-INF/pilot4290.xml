<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.swarf.lathe.pilot4290">
  <implementation class="org.swarf.lathe.Pilot4290"/>
  <service><provide interface="org.swarf.control.Control"/></service>
</scr:component>
