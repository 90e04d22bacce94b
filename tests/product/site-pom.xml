<?xml version="1.0" encoding="UTF-8"?>
<!-- Has p2's own publisher turn target/source/plugins into the update site target/repository. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>site</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <build>
    <defaultGoal>tycho-p2-extras:publish-features-and-bundles</defaultGoal>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho.extras</groupId>
        <artifactId>tycho-p2-extras-plugin</artifactId>
        <version>5.0.2</version>
        <configuration><compress>true</compress></configuration>
      </plugin>
    </plugins>
  </build>
</project>
