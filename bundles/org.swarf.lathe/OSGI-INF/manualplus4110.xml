<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.swarf.lathe.manualplus4110">
  <implementation class="org.swarf.lathe.Manualplus4110"/>
  <service><provide interface="org.swarf.control.Control"/></service>
</scr:component>
