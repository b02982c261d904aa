<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>eedi</groupId>
  <artifactId>eedi-verifier</artifactId>
  <version>1.1.0</version>
  <name>EEDI Verifier</name>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <quarkus.version>3.33.2</quarkus.version>
    <drools.version>10.2.0</drools.version>
    <!-- Whose PostgreSQL goes into the archive. The profiles below choose this machine's. -->
    <platform>linux-amd64</platform>
    <postgres.version>17.12.0</postgres.version>
    <!-- DatabasesIT runs on the oldest PostgreSQL that is supported. -->
    <outside.version>14.23.0</outside.version>
    <fonts.version>5.0.3</fonts.version>
    <jmh.version>1.37</jmh.version>
    <archive>${project.build.directory}/${project.build.finalName}-${platform}.tar.gz</archive>
    <skipUnitTests>${skipTests}</skipUnitTests>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- Security fixes that the platform does not have yet. The first version named wins, so these come before it. -->
      <dependency><groupId>io.netty</groupId><artifactId>netty-bom</artifactId><version>4.1.141.Final</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>com.fasterxml.jackson</groupId><artifactId>jackson-bom</artifactId><version>2.21.9</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.postgresql</groupId><artifactId>postgresql</artifactId><version>42.7.15</version></dependency>
      <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-bom</artifactId><version>${quarkus.version}</version><type>pom</type><scope>import</scope></dependency>
      <!-- For the tests' OIDC provider: a Jackson 3 that runs on the platform's jackson-annotations. -->
      <dependency><groupId>tools.jackson</groupId><artifactId>jackson-bom</artifactId><version>3.1.0</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <!-- Rules -->
    <dependency><groupId>org.drools</groupId><artifactId>drools-engine</artifactId><version>${drools.version}</version></dependency>
    <dependency><groupId>org.drools</groupId><artifactId>drools-mvel</artifactId><version>${drools.version}</version></dependency>
    <dependency><groupId>org.jspecify</groupId><artifactId>jspecify</artifactId></dependency>

    <!-- Command line and files -->
    <dependency><groupId>info.picocli</groupId><artifactId>picocli</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>1.14.1</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel</artifactId><version>0.20.2</version></dependency>
    <dependency><groupId>org.apache.poi</groupId><artifactId>poi</artifactId><version>5.5.1</version></dependency>
    <!-- POI logs through Log4j's API, which complains on standard error when nothing stands behind it. -->
    <dependency><groupId>org.jboss.logmanager</groupId><artifactId>log4j2-jboss-logmanager</artifactId></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>juniversalchardet</artifactId><version>2.5.0</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>

    <!-- Service -->
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest-jackson</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-smallrye-openapi</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-smallrye-health</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-micrometer-registry-prometheus</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-logging-json</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-scheduler</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-mailer</artifactId></dependency>

    <!-- Sign-in -->
    <dependency><groupId>at.favre.lib</groupId><artifactId>bcrypt</artifactId><version>0.10.2</version></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-oidc</artifactId></dependency>
    <dependency><groupId>org.bitbucket.b_c</groupId><artifactId>jose4j</artifactId></dependency>
    <!-- Each log entry is signed while other writers wait, and Java 17's own Ed25519 is many times slower. -->
    <dependency><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId></dependency>
    <dependency><groupId>org.bouncycastle</groupId><artifactId>bcpkix-jdk18on</artifactId></dependency>

    <!-- Database -->
    <!-- The driver's classes carry these annotations, and the compiler warns without them. -->
    <dependency><groupId>org.checkerframework</groupId><artifactId>checker-qual</artifactId><version>3.52.1</version><scope>provided</scope></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-hibernate-orm-panache</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-jdbc-postgresql</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-flyway</artifactId></dependency>
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-flyway-postgresql</artifactId></dependency>
    <dependency><groupId>org.flywaydb</groupId><artifactId>flyway-database-postgresql</artifactId></dependency>
    <dependency><groupId>io.zonky.test.postgres</groupId><artifactId>embedded-postgres-binaries-${platform}</artifactId><version>${postgres.version}</version><scope>runtime</scope></dependency>
    <dependency><groupId>org.tukaani</groupId><artifactId>xz</artifactId><version>1.10</version></dependency>

    <!-- Pages and reports -->
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest-qute</artifactId></dependency>
    <dependency><groupId>org.webjars.npm</groupId><artifactId>htmx.org</artifactId><version>2.0.10</version></dependency>
    <dependency><groupId>io.github.openhtmltopdf</groupId><artifactId>openhtmltopdf-pdfbox</artifactId><version>1.1.31</version></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId><version>3.0.8</version></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>xmpbox</artifactId><version>3.0.8</version></dependency>
    <dependency><groupId>com.google.zxing</groupId><artifactId>core</artifactId><version>3.5.4</version></dependency>
    <dependency>
      <groupId>com.helger.font</groupId><artifactId>ph-fonts-source-sans-pro</artifactId><version>${fonts.version}</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>

    <!-- Tests -->
    <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-junit</artifactId><scope>test</scope></dependency>
    <dependency><groupId>io.rest-assured</groupId><artifactId>rest-assured</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.icegreen</groupId><artifactId>greenmail</artifactId><version>2.1.13</version><scope>test</scope></dependency>
    <dependency><groupId>com.networknt</groupId><artifactId>json-schema-validator</artifactId><version>1.5.9</version><scope>test</scope></dependency>
    <dependency><groupId>no.nav.security</groupId><artifactId>mock-oauth2-server</artifactId><version>6.0.2</version><scope>test</scope></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>${jmh.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.3</version><scope>test</scope></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.1</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <resource><directory>rules</directory><targetPath>rules</targetPath></resource>
      <resource><directory>docs/examples</directory><targetPath>examples</targetPath></resource>
      <resource><directory>db</directory><targetPath>db/migration</targetPath></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <!-- One weight of the six is used. The others would add 31 MB to the archive. -->
          <execution>
            <id>han-font</id>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem><groupId>com.helger.font</groupId><artifactId>ph-fonts-noto-sans-sc</artifactId><version>${fonts.version}</version></artifactItem>
              </artifactItems>
              <includes>**/NotoSansSC-Regular.ttf,**/OFL.txt</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <markersDirectory>${project.build.outputDirectory}/fonts</markersDirectory>
            </configuration>
          </execution>
          <execution>
            <id>outside-postgres</id>
            <phase>pre-integration-test</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <skip>${skipTests}</skip>
              <artifactItems>
                <artifactItem>
                  <groupId>io.zonky.test.postgres</groupId><artifactId>embedded-postgres-binaries-${platform}</artifactId><version>${outside.version}</version>
                  <destFileName>postgres-${outside.version}.jar</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <parameters>true</parameters>
          <proc>none</proc>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <skipTests>${skipUnitTests}</skipTests>
          <!-- The quick compiler alone gets 48 MB of code cache, which a whole build fills. .mvn/jvm.config raises it too. -->
          <argLine>-Xmx2g -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m --add-opens java.base/java.lang=ALL-UNNAMED</argLine>
          <systemPropertyVariables>
            <java.util.logging.manager>org.jboss.logmanager.LogManager</java.util.logging.manager>
            <!-- Until Quarkus starts, every level is on, and Drools would format a trace line for each fact. -->
            <slf4j.provider>org.slf4j.helpers.NOP_FallbackServiceProvider</slf4j.provider>
            <slf4j.internal.verbosity>WARN</slf4j.internal.verbosity>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <version>${quarkus.version}</version>
        <executions>
          <!-- Maven itself fetches what the tests need of Quarkus. Left to the tests' own process, that can hang. -->
          <execution><goals><goal>generate-code-tests</goal><goal>build</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>compile-rules</id>
            <phase>compile</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-XX:+UseSerialGC</argument>
                <argument>-Djava.util.logging.manager=org.jboss.logmanager.LogManager</argument>
                <argument>-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider</argument>
                <argument>-Dslf4j.internal.verbosity=WARN</argument>
                <argument>-classpath</argument><classpath/>
                <argument>eedi.engine.source.Precompiler</argument>
                <argument>${project.basedir}/rules</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
          <!-- This plugin stands between Quarkus and the assembly, since a phase runs its plugins in their order here. -->
          <execution>
            <id>repack-postgres</id>
            <phase>package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <arguments combine.self="override">
                <argument>-classpath</argument><classpath/>
                <argument>eedi.store.PostgresRepacker</argument>
                <argument>${project.build.directory}/quarkus-app/lib/main/io.zonky.test.postgres.embedded-postgres-binaries-${platform}-${postgres.version}.jar</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <configuration>
          <excludedScopes>test,provided</excludedScopes>
          <failOnMissing>true</failOnMissing>
          <fileTemplate>src/assembly/notices.ftl</fileTemplate>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <thirdPartyFilename>THIRD-PARTY-NOTICES.txt</thirdPartyFilename>
          <sortArtifactByName>true</sortArtifactByName>
          <force>true</force>
        </configuration>
        <executions>
          <execution><phase>prepare-package</phase><goals><goal>add-third-party</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <configuration>
          <descriptors><descriptor>src/assembly/archive.xml</descriptor></descriptors>
          <finalName>${project.build.finalName}-${platform}</finalName>
          <appendAssemblyId>false</appendAssemblyId>
          <tarLongFileMode>posix</tarLongFileMode>
        </configuration>
        <executions>
          <execution><phase>package</phase><goals><goal>single</goal></goals></execution>
        </executions>
      </plugin>
      <!-- Tests named *IT run the unpacked archive as real processes. -->
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <argLine>-Xmx512m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m</argLine>
          <systemPropertyVariables>
            <archive>${archive}</archive>
            <outside.jar>${project.build.directory}/postgres-${outside.version}.jar</outside.jar>
            <java.util.logging.manager>org.jboss.logmanager.LogManager</java.util.logging.manager>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution><goals><goal>integration-test</goal><goal>verify</goal></goals></execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <palantirJavaFormat><version>2.103.0</version></palantirJavaFormat>
            <removeUnusedImports/>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <version>3.6.0</version>
        <dependencies>
          <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
        </dependencies>
        <configuration>
          <configLocation>.ci/checkstyle.xml</configLocation>
          <includeTestSourceDirectory>true</includeTestSourceDirectory>
          <includeResources>false</includeResources>
          <includeTestResources>false</includeTestResources>
          <consoleOutput>true</consoleOutput>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>on-arm-linux</id>
      <activation><os><name>linux</name><arch>aarch64</arch></os></activation>
      <properties><platform>linux-arm64v8</platform></properties>
    </profile>
    <!-- These are universal binaries, for Intel too. No 17.12 is published for macOS. -->
    <profile>
      <id>on-macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties><platform>darwin-arm64v8</platform><postgres.version>17.11.0</postgres.version></properties>
    </profile>
    <profile>
      <id>for-macos</id>
      <activation><property><name>platform</name><value>darwin-arm64v8</value></property></activation>
      <properties><postgres.version>17.11.0</postgres.version></properties>
    </profile>
    <!-- Playwright's driver is 200 MB, which a first ./eedi should not have to fetch. -->
    <profile>
      <id>browser</id>
      <activation><property><name>!maven.test.skip</name></property></activation>
      <dependencies>
        <dependency><groupId>com.microsoft.playwright</groupId><artifactId>playwright</artifactId><version>1.64.0</version><scope>test</scope></dependency>
        <dependency><groupId>com.deque.html.axe-core</groupId><artifactId>playwright</artifactId><version>4.10.1</version><scope>test</scope></dependency>
      </dependencies>
    </profile>
    <!-- GeneratedClientTest runs the generator as a process: its jar holds libraries that must stay off the tests' class path. -->
    <profile>
      <id>generated-client</id>
      <activation><property><name>!maven.test.skip</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <id>openapi-generator</id>
                <phase>generate-test-resources</phase>
                <goals><goal>copy</goal></goals>
                <configuration>
                  <artifact>org.openapitools:openapi-generator-cli:7.27.0</artifact>
                  <outputDirectory>${project.build.directory}/tools</outputDirectory>
                  <stripVersion>true</stripVersion>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Format, lint and null checks. CI turns them on; they triple the compile time. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <executions><execution><phase>validate</phase><goals><goal>check</goal></goals></execution></executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <failOnWarning>true</failOnWarning>
                  <compilerArgs>
                    <arg>-Xlint:rawtypes,unchecked</arg>
                    <arg>-Xmaxerrs</arg><arg>500</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne -XepDisableAllWarnings -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=eedi -XepOpt:NullAway:ExternalInitAnnotations=jakarta.persistence.Entity,picocli.CommandLine.Command</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path><groupId>com.google.errorprone</groupId><artifactId>error_prone_core</artifactId><version>2.42.0</version></path>
                    <path><groupId>com.uber.nullaway</groupId><artifactId>nullaway</artifactId><version>0.14.4</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The benchmark: see docs/performance.md. It builds apart, because JMH generates classes of its own. -->
    <profile>
      <id>benchmark</id>
      <properties>
        <skipTests>true</skipTests>
        <rows>all</rows>
        <baseline/>
        <seconds>15</seconds>
        <dossiers>100000</dossiers>
      </properties>
      <build>
        <directory>${project.basedir}/target/benchmark</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <proc combine.self="override"/>
                  <annotationProcessorPaths>
                    <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>${jmh.version}</version></path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.5.0</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <classpathScope>test</classpathScope>
              <arguments>
                <argument>-XX:+UseSerialGC</argument>
                <argument>-Djava.util.logging.manager=org.jboss.logmanager.LogManager</argument>
                <argument>-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider</argument>
                <argument>-Dslf4j.internal.verbosity=WARN</argument>
                <argument>-Darchive=${archive}</argument>
                <argument>-Drows=${rows}</argument>
                <argument>-Dbaseline=${baseline}</argument>
                <argument>-Dseconds=${seconds}</argument>
                <argument>-Ddossiers=${dossiers}</argument>
                <argument>-cp</argument><classpath/>
                <argument>eedi.benchmark.Benchmark</argument>
              </arguments>
            </configuration>
            <executions><execution><phase>verify</phase><goals><goal>exec</goal></goals></execution></executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
