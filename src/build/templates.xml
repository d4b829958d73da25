<?xml version="1.0" encoding="UTF-8"?>
<!-- Zips each folder of templates/ with its data into a workflow that KNIME imports, and the component too. -->
<project name="templates" default="all">
  <macrodef name="template">
    <attribute name="name"/>
    <attribute name="data"/>
    <sequential>
      <zip destfile="${out}/@{name}.knwf">
        <zipfileset dir="templates/@{name}" prefix="@{name}"/>
        <zipfileset file="@{data}" prefix="@{name}/data"/>
      </zip>
    </sequential>
  </macrodef>

  <target name="all">
    <delete dir="${out}"/>
    <mkdir dir="${out}"/>
    <template name="first-steps" data="examples/nhanes.csv"/>
    <template name="public-use-weights" data="test-workflows/data/people.csv"/>
    <template name="weighting-chain" data="test-workflows/data/people.csv"/>
    <template name="regression-and-crosstab" data="examples/nhanes.csv"/>
    <template name="replicate-diagnostics" data="examples/nhanes.csv"/>
    <template name="replicate-loop" data="examples/nhanes.csv"/>
    <template name="unattended" data="examples/nhanes.csv"/>
    <template name="health-brief" data="examples/nhanes.csv"/>
    <template name="paper" data="examples/nhanes.csv"/>
    <template name="banner-report" data="test-workflows/data/people.csv"/>
    <zip destfile="${out}/published-table.knwf" basedir="templates/components"/>
  </target>
</project>
