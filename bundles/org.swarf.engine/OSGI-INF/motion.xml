<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.swarf.engine.motion">
  <implementation class="org.swarf.engine.Interpolator"/>
  <service><provide interface="org.swarf.engine.MotionEngine"/></service>
</scr:component>
