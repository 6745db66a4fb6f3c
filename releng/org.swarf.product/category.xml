<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.swarf.feature">
    <category name="swarf"/>
  </feature>
  <category-def name="swarf" label="Swarf"/>
</site>
