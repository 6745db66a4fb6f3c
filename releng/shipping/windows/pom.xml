<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes the program that opens the window without a console. releng/archives sets the two properties. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.swarf</groupId>
  <artifactId>windows-starter</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <build>
    <directory>${swarf.work}/launch4j</directory>
    <plugins>
      <plugin>
        <groupId>com.akathist.maven.plugins.launch4j</groupId>
        <artifactId>launch4j-maven-plugin</artifactId>
        <version>2.5.2</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>launch4j</goal></goals>
          </execution>
        </executions>
        <configuration>
          <headerType>gui</headerType>
          <!-- As swarf.exe it would be run in place of swarf.cmd. -->
          <outfile>${swarf.work}/Swarf Workstation.exe</outfile>
          <icon>${swarf.work}/icons/swarf.ico</icon>
          <errTitle>Swarf</errTitle>
          <dontWrapJar>true</dontWrapJar>
          <!-- The plug-in wants one, but the class path has everything. -->
          <jar>no-jar-of-its-own</jar>
          <classPath>
            <mainClass>org.swarf.launcher.Launcher</mainClass>
            <addDependencies>false</addDependencies>
            <preCp>%EXEDIR%\cli\*.jar</preCp>
          </classPath>
          <jre>
            <path>runtime;%JAVA_HOME%;%PATH%</path>
            <minVersion>17</minVersion>
            <requires64Bit>true</requires64Bit>
            <opts>
              <opt>"@%EXEDIR%\start\window.options"</opt>
              <opt>"-Dswarf.product=%EXEDIR%\."</opt>
            </opts>
          </jre>
          <versionInfo>
            <fileVersion>${swarf.version}.0</fileVersion>
            <txtFileVersion>${swarf.version}</txtFileVersion>
            <productVersion>${swarf.version}.0</productVersion>
            <txtProductVersion>${swarf.version}</txtProductVersion>
            <productName>Swarf</productName>
            <fileDescription>Swarf</fileDescription>
            <internalName>Swarf</internalName>
            <companyName>Swarf</companyName>
            <copyright>Swarf</copyright>
            <trademarks>Swarf is independent of HEIDENHAIN.</trademarks>
            <originalFilename>Swarf Workstation.exe</originalFilename>
          </versionInfo>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
