<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.verifiedbounds</groupId>
    <artifactId>verified-bounds-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>verified-bounds-sample-app</artifactId>
  <name>Verified Bounds sample application</name>
  <description>A small flight-guidance program whose numbers are proved.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.verifiedbounds</groupId>
      <artifactId>verified-bounds-annotations</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.github.verifiedbounds</groupId>
      <artifactId>verified-bounds-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Maven ignores the processor path when it orders modules. -->
    <dependency>
      <groupId>io.github.verifiedbounds</groupId>
      <artifactId>verified-bounds-processor</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>io.github.verifiedbounds</groupId>
                  <artifactId>verified-bounds-processor</artifactId>
                  <version>${project.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>-Abounds.report=${project.build.directory}/bounds-report</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>run-the-sample</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>io.github.verifiedbounds.sample.Main</argument>
                  </arguments>
                </configuration>
              </execution>
              <execution>
                <id>compile-a-false-claim</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/javac</executable>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>-processorpath</argument>
                    <argument>${project.basedir}/../processor/target/verified-bounds-processor-${project.version}.jar</argument>
                    <argument>-d</argument>
                    <argument>${project.build.directory}/demo</argument>
                    <argument>src/demo/Ails.java</argument>
                  </arguments>
                  <!-- The demo fails unless javac does. -->
                  <successCodes>
                    <successCode>1</successCode>
                  </successCodes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
