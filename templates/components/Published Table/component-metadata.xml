<?xml version="1.0" encoding="UTF-8"?>
<component-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <last-modified>2026-12-24T23:32:29.693Z</last-modified>
    <description>Makes a table for publication from a survey's rows, with standard errors that respect its weights, strata and PSUs. They are linearised, as those of most producers are.

Connect the whole sample. Filtering rows before this component can give wrong standard errors.

For replicate weights, subgroups, labels, several banner variables or age adjustment, use Survey Design and Survey Table, which this component holds.</description>
    <component-type>Other</component-type>
    <in-ports>
        <port name="Data">The whole sample.</port>
    </in-ports>
    <out-ports>
        <port name="Tidy table">A row for each cell.</port>
        <port name="Laid-out table">For Survey Report Writer.</port>
    </out-ports>
</component-metadata>