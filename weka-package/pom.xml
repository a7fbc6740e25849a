<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jelboost</groupId>
    <artifactId>jelboost-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>jelboost-weka</artifactId>
  <name>jelboost for Weka</name>
  <description>The learners as Weka classifiers, and intervals in every evaluation. Builds the package zip.</description>

  <licenses>
    <license>
      <name>GPL-3.0-or-later</name>
      <url>https://www.gnu.org/licenses/gpl-3.0.html</url>
    </license>
  </licenses>

  <properties>
    <weka.oldest.version>3.8.6</weka.oldest.version>
    <weka.package.name>jelboost-weka-${project.version}</weka.package.name>
    <!-- Whoever offers the zip to Weka's repository sets these to its address and to a name with an email address. -->
    <weka.package.url>file:${weka.package.name}.zip</weka.package.url>
    <weka.package.maintainer>The jelboost developers</weka.package.maintainer>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jelboost</groupId>
      <artifactId>jelboost-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jelboost</groupId>
      <artifactId>jelboost-plots</artifactId>
    </dependency>
    <dependency>
      <groupId>nz.ac.waikato.cms.weka</groupId>
      <artifactId>weka-stable</artifactId>
      <version>${weka.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jelboost</groupId>
      <artifactId>jelboost-datasets</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Weka's own contract suites, which are written for JUnit 3. -->
    <dependency>
      <groupId>nz.ac.waikato.cms.weka</groupId>
      <artifactId>weka-stable</artifactId>
      <version>${weka.version}</version>
      <classifier>tests</classifier>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${weka.test.flags}</argLine>
          <environmentVariables>
            <WEKA_HOME>${project.build.directory}/weka-home</WEKA_HOME>
          </environmentVariables>
          <systemPropertyVariables>
            <weka.test.Regression.root>${project.basedir}/src/test/regression</weka.test.Regression.root>
          </systemPropertyVariables>
          <redirectTestOutputToFile>true</redirectTestOutputToFile>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <finalName>${weka.package.name}</finalName>
              <appendAssemblyId>false</appendAssemblyId>
              <descriptors>
                <descriptor>src/assembly/package.xml</descriptor>
              </descriptors>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>oldest-weka</id>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>nz.ac.waikato.cms.weka</groupId>
                  <artifactId>weka-stable</artifactId>
                  <version>${weka.oldest.version}</version>
                  <destFileName>oldest-weka.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <argLine>${weka.test.flags}</argLine>
          <environmentVariables>
            <WEKA_HOME>${project.build.directory}/weka-home</WEKA_HOME>
          </environmentVariables>
          <systemPropertyVariables>
            <jelboost.zip>${project.build.directory}/${weka.package.name}.zip</jelboost.zip>
            <jelboost.oldestWeka>${project.build.directory}/oldest-weka.jar</jelboost.oldestWeka>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The Weka classes are final, so only what is public is promised. Most of their options are
         inherited from the adapters, which the parent's check leaves out as internal. -->
    <profile>
      <id>api-check</id>
      <activation>
        <property>
          <name>api.baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <configuration>
              <parameter>
                <accessModifier>public</accessModifier>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <id>inherited</id>
                <phase>package</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
                <configuration>
                  <parameter>
                    <includes>
                      <include>org.jelboost.weka.internal.*Adapter</include>
                    </includes>
                    <excludes combine.self="override"/>
                  </parameter>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
