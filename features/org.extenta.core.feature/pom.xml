<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.extenta</groupId>
    <artifactId>org.extenta.root</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.extenta.core.feature</artifactId>
  <packaging>eclipse-feature</packaging>
  <build>
    <!-- Gathered in target/classes, which build.properties puts at the product's root. -->
    <resources>
      <resource>
        <directory>${root.dir}</directory>
        <includes>
          <include>LICENSE</include>
          <include>README.md</include>
          <include>docs/**</include>
          <include>examples/**</include>
        </includes>
        <excludes>
          <exclude>examples/**/*.results/**</exclude>
          <exclude>examples/**/target/**</exclude>
          <exclude>examples/**/__pycache__/**</exclude>
        </excludes>
      </resource>
    </resources>
  </build>
</project>
