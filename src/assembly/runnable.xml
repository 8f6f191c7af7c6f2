<?xml version="1.0" encoding="UTF-8"?>
<!-- target/clex.jar: all of clex's classes, and those of the libraries that it runs on. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>runnable</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory/>
      <excludes>
        <exclude>dev/clex/build/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>src/assembly/licenses</directory>
      <outputDirectory>META-INF/licenses</outputDirectory>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <scope>runtime</scope>
      <excludes>
        <exclude>com.google.errorprone:error_prone_annotations</exclude>
      </excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>**/module-info.class</exclude>
          <exclude>META-INF/**</exclude>
          <!-- The window does without FlatLaf's native code, about which newer JVMs warn. -->
          <exclude>com/formdev/flatlaf/natives/**</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
    <!-- The licences of the window's libraries must go with their classes. -->
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>com.formdev:flatlaf</include>
        <include>com.fifesoft:rsyntaxtextarea</include>
      </includes>
      <outputDirectory>META-INF/licenses/${artifact.artifactId}</outputDirectory>
      <unpack>true</unpack>
      <unpackOptions>
        <includes>
          <include>META-INF/LICENSE</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
