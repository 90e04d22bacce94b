<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.extenta</groupId>
    <artifactId>org.extenta.root</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>org.extenta.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <!-- Where the Pictures and Tour classes write. -->
    <pictures>${project.build.directory}/pictures</pictures>
    <ui.arguments/>
    <ui.seconds>600</ui.seconds>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <!-- The window is tested with all that the product ships. -->
            <extraRequirements combine.children="append">
              <requirement><type>eclipse-feature</type><id>org.extenta.core.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.extenta.workbench.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <configuration>
          <argLine>--enable-native-access=ALL-UNNAMED ${ui.arguments}</argLine>
          <forkedProcessTimeoutInSeconds>${ui.seconds}</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <extenta.examples>${root.dir}/examples</extenta.examples>
            <extenta.docs>${root.dir}/docs</extenta.docs>
            <extenta.home>${project.build.directory}/home</extenta.home>
            <extenta.pictures>${pictures}</extenta.pictures>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties>
        <ui.arguments>-XstartOnFirstThread</ui.arguments>
      </properties>
    </profile>
  </profiles>
</project>
