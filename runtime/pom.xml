<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.verifiedbounds</groupId>
    <artifactId>verified-bounds-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>verified-bounds-runtime</artifactId>
  <name>Verified Bounds runtime</name>
  <description>Rigorous arithmetic, the prover, and the entries of generated classes.</description>

  <properties>
    <pitest.version>1.30.2</pitest.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.pitest</groupId>
      <artifactId>pitest</artifactId>
      <version>${pitest.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>1.37</version>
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
      <!-- Runs Jazzer on the parser and the prover. Its finds land in target/fuzz. -->
      <id>fuzz</id>
      <properties>
        <skipTests>true</skipTests>
        <fuzz.seconds>180</fuzz.seconds>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>fuzz</id>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.build.directory}/fuzz</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>
                    -Xmx512m -classpath %classpath com.code_intelligence.jazzer.Jazzer
                    --target_class=io.github.verifiedbounds.runtime.ClaimFuzzer
                    --instrumentation_includes=io.github.verifiedbounds.runtime.**
                    --instrumentation_excludes=io.github.verifiedbounds.runtime.internal.number.**:io.github.verifiedbounds.runtime.internal.interval.**
                    -max_total_time=${fuzz.seconds} -max_len=300 -timeout=30 -print_final_stats=1 .
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>

    <profile>
      <!-- Runs PIT on the kernels and their rounding. Its report lands in target/mutate. -->
      <id>mutate</id>
      <properties>
        <skipTests>true</skipTests>
        <mutate.classes>io.github.verifiedbounds.runtime.internal.number.*,io.github.verifiedbounds.runtime.internal.interval.*</mutate.classes>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-command-line</artifactId>
          <version>${pitest.version}</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.pitest</groupId>
          <artifactId>pitest-junit5-plugin</artifactId>
          <version>1.2.3</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.junit.platform</groupId>
          <artifactId>junit-platform-launcher</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>mutate</id>
                <phase>test</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.build.directory}/mutate</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>
                    -classpath %classpath org.pitest.mutationtest.commandline.MutationCoverageReport
                    --mutators ROUNDING --targetClasses ${mutate.classes}
                    --targetTests io.github.verifiedbounds.runtime.internal.number.*,io.github.verifiedbounds.runtime.internal.interval.*
                    --excludedGroups slow --mutableCodePaths "${project.build.outputDirectory}"
                    --sourceDirs "${project.build.sourceDirectory}" --reportDir . --outputFormats HTML,XML
                    --jvmArgs -Xmx512m,-XX:+UseSerialGC
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
