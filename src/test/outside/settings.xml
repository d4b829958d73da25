<?xml version="1.0" encoding="UTF-8"?>
<!-- Takes what the test's repository lacks from the user's own, which it only reads. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.0.0">
  <mirrors>
    <mirror>
      <id>user</id>
      <mirrorOf>*</mirrorOf>
      <url>${env.HALFSAMPLE_USER_REPOSITORY}</url>
    </mirror>
  </mirrors>
</settings>
