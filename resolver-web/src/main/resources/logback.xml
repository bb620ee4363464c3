<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %msg%n</pattern>
    </encoder>
  </appender>
  <!-- Jetty's warnings about bad requests quote them, and with them the reader's address. -->
  <logger name="org.eclipse.jetty" level="ERROR"/>
  <!-- Waypost says itself, and once, what is wrong with a database. -->
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <logger name="org.flywaydb" level="OFF"/>
  <root level="INFO">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
