<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>consumer</groupId>
  <version>1</version>
  <artifactId>readme</artifactId>

  <dependencies>
    <dependency>
      <groupId>io.github.verifiedbounds</groupId>
      <artifactId>verified-bounds-annotations</artifactId><version>0.1.0</version>
    </dependency>
    <dependency> <!-- Optional: without it, VerifiedBounds holds plain constants only. -->
      <groupId>io.github.verifiedbounds</groupId>
      <artifactId>verified-bounds-runtime</artifactId><version>0.1.0</version>
    </dependency>
  </dependencies>
  <build><plugins><plugin>
    <artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version>
    <configuration>
      <release>17</release><encoding>UTF-8</encoding>
      <annotationProcessorPaths><path>
        <groupId>io.github.verifiedbounds</groupId>
        <artifactId>verified-bounds-processor</artifactId><version>0.1.0</version>
      </path></annotationProcessorPaths>
      <compilerArgs><arg>-Xplugin:VerifiedBounds</arg></compilerArgs> <!-- Fails if the path is lost. -->
    </configuration>
  </plugin></plugins></build>

  <profiles>
    <profile>
      <!-- -Dedit=NAME saves the files of edits/NAME over the sources, as a user would between builds. -->
      <id>edit</id>
      <activation>
        <property>
          <name>edit</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-resources-plugin</artifactId>
            <version>3.5.0</version>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals>
                  <goal>copy-resources</goal>
                </goals>
                <configuration>
                  <outputDirectory>src/main/java/flight</outputDirectory>
                  <overwrite>true</overwrite>
                  <resources>
                    <resource>
                      <directory>edits/${edit}</directory>
                    </resource>
                  </resources>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
