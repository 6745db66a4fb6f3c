<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.swarf</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.swarf.manual</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <resources>
      <!-- The folder docs is the manual's only source. -->
      <resource>
        <directory>../../docs</directory>
        <targetPath>docs</targetPath>
      </resource>
    </resources>
  </build>
</project>
