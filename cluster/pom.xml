<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.yearclass</groupId>
    <artifactId>yearclass-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>cluster</artifactId>
  <description>Runs an experiment on Apache Spark.</description>

  <properties>
    <javadoc.excluded>none</javadoc.excluded>
    <javadoc.checks>none</javadoc.checks>
    <spark.scala>2.13</spark.scala>
    <spark.version>4.3.0</spark.version>
    <spark.home>${project.build.directory}/spark-${spark.version}</spark.home>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.yearclass</groupId>
      <artifactId>experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Without Spark's libraries, whose versions would otherwise displace ours in the shaded jar. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_${spark.scala}</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-common-utils_${spark.scala}</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-common-utils-java_${spark.scala}</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>scala-library</artifactId>
      <version>2.13.18</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!--
        Spark puts its own Jackson, Parquet and Commons first on the class path, so ours move aside.
        Commons Math and RNG keep their names, because plug-ins are compiled against them.
      -->
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/yearclass-spark.jar</outputFile>
              <artifactSet>
                <excludes>
                  <exclude>org.slf4j:*</exclude>
                </excludes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/DEPENDENCIES</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <!-- Hadoop must not find our XML parser in place of its own. -->
                    <exclude>META-INF/services/javax.xml.*</exclude>
                  </excludes>
                </filter>
              </filters>
              <relocations>
                <relocation>
                  <pattern>com.</pattern>
                  <shadedPattern>org.yearclass.cluster.internal.shaded.com.</shadedPattern>
                  <includes>
                    <include>com.fasterxml.**</include>
                    <include>com.fathzer.**</include>
                    <include>com.lmax.**</include>
                  </includes>
                </relocation>
                <relocation>
                  <pattern>org.apache.</pattern>
                  <shadedPattern>org.yearclass.cluster.internal.shaded.org.apache.</shadedPattern>
                  <includes>
                    <include>org.apache.parquet.**</include>
                    <include>org.apache.commons.**</include>
                  </includes>
                  <excludes>
                    <exclude>org.apache.commons.math3.**</exclude>
                    <exclude>org.apache.commons.rng.**</exclude>
                  </excludes>
                </relocation>
                <relocation>
                  <pattern>org.codehaus.</pattern>
                  <shadedPattern>org.yearclass.cluster.internal.shaded.org.codehaus.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>org.yaml.</pattern>
                  <shadedPattern>org.yearclass.cluster.internal.shaded.org.yaml.</shadedPattern>
                </relocation>
                <relocation>
                  <pattern>shaded.parquet.</pattern>
                  <shadedPattern>org.yearclass.cluster.internal.shaded.parquet.</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer">
                  <addHeader>false</addHeader>
                  <projectName>Yearclass</projectName>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.yearclass.cluster.internal.SparkCommand</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.yearclass</groupId>
          <artifactId>sim-core</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.yearclass</groupId>
          <artifactId>experiments</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- A Spark installation for the tests. As a plug-in's dependency it keeps its own versions. -->
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <dependencies>
              <dependency>
                <groupId>org.apache.spark</groupId>
                <artifactId>spark-core_${spark.scala}</artifactId>
                <version>${spark.version}</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <copy todir="${spark.home}/jars" flatten="true">
                      <path refid="maven.plugin.classpath"/>
                    </copy>
                    <touch file="${spark.home}/RELEASE"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <spark.home>${spark.home}</spark.home>
                <spark.scala>${spark.scala}</spark.scala>
              </systemPropertyVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
